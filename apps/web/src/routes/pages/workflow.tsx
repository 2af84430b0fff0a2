import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { WorkflowPage } from '../../features/workflows/index.ts';

export function WorkflowRoute(): ReactNode {
  return <WorkflowPage id={useParams({ from: '/app/workflows/$id' }).id} />;
}
