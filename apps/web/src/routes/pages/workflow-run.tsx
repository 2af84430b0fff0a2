import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { RunPage } from '../../features/workflows/index.ts';
import { useSearchProps } from '../use-search-props.ts';

export function WorkflowRunRoute(): ReactNode {
  const { runId } = useParams({ from: '/app/workflows/runs/$runId' });
  const view = useSearchProps(useSearch({ from: '/app/workflows/runs/$runId' }));
  return <RunPage runId={runId} {...view} />;
}
