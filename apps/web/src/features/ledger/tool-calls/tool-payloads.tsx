import { Text } from '@mantine/core';
import type { Json } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { findChanges } from '../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../ui/values/value-diff.tsx';
import type { ToolCall } from '../transcript/tool-calls.ts';

export function ToolPayloads({ call }: { call: ToolCall }): ReactNode {
  const { requested, edited, started, finished } = call;
  const proposed = requested.data.arguments;
  const changes = edited ? findChanges(proposed, edited.data.arguments) : [];
  const output = finished?.data.output ?? null;

  return (
    <>
      {changes.length > 0 && <ValueDiff changes={changes} />}
      <Payload label={edited ? 'Proposed arguments' : 'Arguments'} value={proposed} />
      {edited && (
        <Payload
          label={started ? 'Arguments that ran' : 'Edited arguments'}
          value={edited.data.arguments}
        />
      )}
      {output !== null && <Payload label="Result" value={output} />}
    </>
  );
}

function Payload({ label, value }: { label: string; value: Json }): ReactNode {
  return (
    <div>
      <Text size="xs" c="dimmed" mb={4}>
        {label}
      </Text>
      <JsonBlock label={label.toLowerCase()} value={value} />
    </div>
  );
}
