import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { ImportPage, NewImport } from '../../features/imports/index.ts';

export { ImportList as ImportsRoute } from '../../features/imports/index.ts';

export function NewImportRoute(): ReactNode {
  return <NewImport prefix={useSearch({ from: '/app/tools/imports/new' }).prefix} />;
}

export function ImportRoute(): ReactNode {
  const { id } = useParams({ from: '/app/tools/imports/$id' });
  return <ImportPage key={id} id={id} />;
}
