import type { Tool } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { useCan } from '../../access/index.ts';

/** Why Signalbox cannot run the tool, if it cannot. */
export function ToolObstacle({ tool }: { tool: Tool }): ReactNode {
  const canManage = useCan('tools:manage');
  if (tool.unavailable !== null) {
    const review = canManage && tool.source?.type === 'MCP' && (
      <TextLink to="/tools/mcp-servers/$id" params={{ id: tool.source.id }}>
        Review
      </TextLink>
    );
    return (
      <Notice tone="stopped" action={review}>
        This tool cannot run, because {tool.unavailable}. No model is offered it meanwhile.
      </Notice>
    );
  }
  if (tool.kind !== 'DECLARED') return null;

  const bind = (
    <TextLink to="/tools/$id" params={{ id: tool.id }} search={{ tab: 'settings' }}>
      Bind it
    </TextLink>
  );
  return (
    <Notice tone="neutral" action={canManage && bind}>
      This tool has no endpoint, so Signalbox cannot run it. An outside agent that runs it is held
      to its schema, gate and rates.
    </Notice>
  );
}
