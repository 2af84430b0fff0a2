import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { ToolPage } from '../../features/tools/index.ts';

export { NewTool as NewToolRoute, ToolList as ToolsRoute } from '../../features/tools/index.ts';

export function ToolRoute(): ReactNode {
  return <ToolPage id={useParams({ from: '/app/tools/$id' }).id} />;
}
