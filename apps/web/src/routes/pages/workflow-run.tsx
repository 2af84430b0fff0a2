import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { RunPage } from '../../features/workflows/index.ts';

export function WorkflowRunRoute(): ReactNode {
  return <RunPage runId={useParams({ from: '/app/workflows/runs/$runId' }).runId} />;
}
