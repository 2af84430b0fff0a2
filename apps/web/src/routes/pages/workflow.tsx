import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { WorkflowPage } from '../../features/workflows/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function WorkflowRoute(): ReactNode {
  const { id } = useParams({ from: '/app/workflows/$id' });
  const view = useSearchProps(useSearch({ from: '/app/workflows/$id' }));
  return <WorkflowPage id={id} {...view} />;
}
