import type { ReactNode } from 'react';
import { findChanges } from '../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../ui/values/value-diff.tsx';
import { Payload } from '../payload.tsx';
import type { ToolCall } from '../transcript/tool-calls.ts';

export function ToolPayloads({ call }: { call: ToolCall }): ReactNode {
  const { requested, edited, started, finished } = call;
  const proposed = requested.data.arguments;
  const changes = edited ? findChanges(proposed, edited.data.arguments) : [];
  const replacement = edited?.data.replacement;
  // A reviewer's output is recorded as an edit, though it may leave the arguments alone.
  const isEdited = edited !== undefined && (changes.length > 0 || !replacement);
  const output = finished?.data.output ?? null;

  return (
    <>
      {changes.length > 0 && <ValueDiff changes={changes} />}
      <Payload label={isEdited ? 'Proposed arguments' : 'Arguments'} value={proposed} />
      {isEdited && (
        <Payload
          label={started ? 'Arguments that ran' : 'Edited arguments'}
          value={edited.data.arguments}
        />
      )}
      {replacement && <Payload label="Output in place of the call" value={replacement.output} />}
      {output !== null && <Payload label="Result" value={output} />}
    </>
  );
}
