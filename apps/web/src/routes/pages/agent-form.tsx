import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { EditAgent } from '../../features/agents/index.ts';

export { NewAgent as NewAgentRoute } from '../../features/agents/index.ts';

export function EditAgentRoute(): ReactNode {
  return <EditAgent id={useParams({ from: '/app/agents/$id/edit' }).id} />;
}
