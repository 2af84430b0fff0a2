import { Text } from '@mantine/core';
import type { Json } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import type { ToolCall } from '../transcript/tool-calls.ts';

export function ToolPayloads({ call }: { call: ToolCall }): ReactNode {
  const output = call.finished?.data.output ?? null;

  return (
    <>
      <Payload label="Arguments" value={call.requested.data.arguments} />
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
