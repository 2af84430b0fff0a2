import { Stack, Text } from '@mantine/core';
import {
  isJsonObject,
  isMcpResult,
  outputToText,
  type Json,
  type Modification,
} from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { findChanges } from '../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../ui/values/value-diff.tsx';
import { Payload } from '../payload.tsx';
import { argumentsOf, type ToolCall } from '../transcript/tool-calls.ts';

export function ToolPayloads({ call }: { call: ToolCall }): ReactNode {
  const { requested, edited, started, finished } = call;
  const { arguments: proposed, decision } = requested.data;
  const modified = decision?.modifiedInput ?? proposed;
  const final = argumentsOf(call);
  const replacement = edited?.data.replacement;
  // A reviewer's output is recorded as an edit, though it may leave the arguments alone.
  const isChanged =
    findChanges(proposed, final).length > 0 || (edited !== undefined && !replacement);
  const hasRun = finished?.data.status === 'SUCCESS' || started?.actor.type === 'SYSTEM';
  const output = finished?.data.output ?? null;

  return (
    <>
      <Changes
        by="the rules"
        before={proposed}
        after={modified}
        reasons={decision?.modifications}
      />
      <Changes by="a reviewer" before={modified} after={final} />
      <Payload label={isChanged ? 'Proposed arguments' : 'Arguments'} value={proposed} />
      {isChanged && (
        <Payload label={hasRun ? 'Arguments that ran' : 'Edited arguments'} value={final} />
      )}
      {replacement && <Payload label="Output in place of the call" value={replacement.output} />}
      {output !== null && <Result output={output} />}
    </>
  );
}

function Result({ output }: { output: Json }): ReactNode {
  if (!isMcpResult(output)) return <Payload label="Result" value={output} />;

  return (
    <>
      <Payload label="Result" value={outputToText(output)} />
      <Disclosure summary="As the MCP server sent it">
        <JsonBlock label="whole result" value={output} />
      </Disclosure>
    </>
  );
}

interface ChangesProps {
  by: string;
  before: Json;
  after: Json;
  /** All that tells of a redaction, since the ledger never holds what was redacted. */
  reasons?: Modification[];
}

function Changes({ by, before, after, reasons = [] }: ChangesProps): ReactNode {
  // Arguments that the agent kept out of the ledger are a mask, with nothing to compare.
  const changes = isJsonObject(before) ? findChanges(before, after) : [];
  if (changes.length === 0 && reasons.length === 0) return null;

  return (
    <Stack gap={4}>
      <Text size="xs" c="dimmed">
        Changed by {by}
      </Text>
      {reasons.map(({ field, reason }, index) => (
        <Text key={index}>
          <code>{field}</code>: {reason}
        </Text>
      ))}
      {changes.length > 0 && <ValueDiff changes={changes} />}
    </Stack>
  );
}
