import { Text } from '@mantine/core';
import type { RequestPreview, Tool, ToolPreview, Verdict } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { CodeBlock, JsonBlock } from '../../../ui/code-block.tsx';
import { Notice } from '../../../ui/notice.tsx';
import type { Tone } from '../../../ui/status-badge.tsx';

const TONES: Record<Verdict, Tone> = {
  ALLOW: 'neutral',
  MODIFY: 'active',
  ESCALATE: 'waiting',
  BLOCK: 'stopped',
};

interface CallPreviewProps {
  tool: Tool;
  preview: ToolPreview;
  /** The arguments are still the blank ones, so a refusal is advice and no mistake of the user's. */
  isUntouched: boolean;
}

export function CallPreview({ tool, preview, isUntouched }: CallPreviewProps): ReactNode {
  const { action, reason, input, request } = preview;

  return (
    <>
      {request && <CodeBlock label="request" text={toText(request)} />}
      {tool.kind === 'MCP' && action !== 'BLOCK' && (
        <>
          <Text>
            <code>tools/call</code> to {tool.source?.name}:
          </Text>
          <JsonBlock label="request" value={{ name: tool.source?.remoteName, arguments: input }} />
        </>
      )}
      {tool.template && action !== 'BLOCK' && (
        <>
          <Text>Signalbox fills in this template:</Text>
          <CodeBlock label="template" text={tool.template.text} />
        </>
      )}
      {reason !== '' && (
        <Notice tone={isUntouched && action === 'BLOCK' ? 'neutral' : TONES[action]}>
          {reason.replace(/^The tool was not run:/, 'The tool would not run:')}
        </Notice>
      )}
    </>
  );
}

function toText({ method, url, headers, body }: RequestPreview): string {
  const head = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return [`${method} ${url}`, ...head, ...(body === null ? [] : ['', body])].join('\n');
}
