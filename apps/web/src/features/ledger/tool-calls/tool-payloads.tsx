import { Text } from '@mantine/core';
import type { Json } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { findChanges } from '../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../ui/values/value-diff.tsx';
import { Payload } from '../payload.tsx';
import { argumentsOf, type ToolCall } from '../transcript/tool-calls.ts';

export function ToolPayloads({ call }: { call: ToolCall }): ReactNode {
  const { requested, edited, started, finished } = call;
  const proposed = requested.data.arguments;
  const modified = requested.data.decision?.modifiedInput ?? proposed;
  const final = argumentsOf(call);
  const replacement = edited?.data.replacement;
  // A reviewer's output is recorded as an edit, though it may leave the arguments alone.
  const isChanged =
    findChanges(proposed, final).length > 0 || (edited !== undefined && !replacement);
  const hasRun = started !== undefined || finished?.data.status === 'SUCCESS';
  const output = finished?.data.output ?? null;

  return (
    <>
      <Changes by="the rules" before={proposed} after={modified} />
      <Changes by="a reviewer" before={modified} after={final} />
      {proposed === null ? (
        <Text c="dimmed">The agent’s arguments were not recorded.</Text>
      ) : (
        <Payload label={isChanged ? 'Proposed arguments' : 'Arguments'} value={proposed} />
      )}
      {isChanged && final !== null && (
        <Payload label={hasRun ? 'Arguments that ran' : 'Edited arguments'} value={final} />
      )}
      {replacement && <Payload label="Output in place of the call" value={replacement.output} />}
      {output !== null && <Payload label="Result" value={output} />}
    </>
  );
}

function Changes({ by, before, after }: { by: string; before: Json; after: Json }): ReactNode {
  const changes = before === null ? [] : findChanges(before, after);
  if (changes.length === 0) return null;

  return (
    <div>
      <Text size="xs" c="dimmed" mb={4}>
        Changed by {by}
      </Text>
      <ValueDiff changes={changes} />
    </div>
  );
}
