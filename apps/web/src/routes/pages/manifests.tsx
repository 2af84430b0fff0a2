import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { ManifestList, ManifestPage } from '../../features/policy/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function ManifestsRoute(): ReactNode {
  return <ManifestList {...useSearchProps(useSearch({ from: '/app/manifests' }))} />;
}

export function ManifestRoute(): ReactNode {
  const { id } = useParams({ from: '/app/manifests/$id' });
  return <ManifestPage key={id} id={id} />;
}
