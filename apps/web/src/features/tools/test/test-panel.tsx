import { Button, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { JsonObject, TestTool, Tool } from '@signalbox/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded.tsx';
import { Failure } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { ArgumentsEditor } from '../../approvals/index.ts';
import { previewQuery, testTool } from '../api.ts';
import { CallPreview } from './call-preview.tsx';
import { startingArguments } from './starting-arguments.ts';
import { TestOutcome } from './test-outcome.tsx';

/** Shows the request that some arguments make, and then really sends it. */
export function TestPanel({ tool }: { tool: Tool }): ReactNode {
  const [start] = useState(() => startingArguments(tool.inputSchema));
  const [input, setInput] = useState(start);
  const [isReadable, setReadable] = useState(true);
  const [previewed] = useDebouncedValue(input, 300);
  const preview = useQuery(previewQuery(tool.id, previewed));
  const test = useMutation({ mutationFn: (call: TestTool) => testTool(tool.id, call) });

  // Only what is on screen may be sent.
  const isCurrent = isReadable && previewed === input && !preview.isPlaceholderData;
  const action = preview.data?.action;

  function edit(edited: JsonObject | undefined): void {
    setReadable(edited !== undefined);
    if (edited) setInput(edited);
  }

  return (
    <>
      <Section title="Arguments">
        <ArgumentsEditor
          name="arguments"
          original={start}
          initial={start}
          schema={tool.inputSchema}
          onChange={edit}
        />
      </Section>
      <Section title="Request">
        <Loaded query={preview}>
          {(data) => <CallPreview tool={tool} preview={data} isUntouched={input === start} />}
        </Loaded>
        <Group gap="xs" wrap="nowrap">
          <Button
            size="sm"
            flex="none"
            disabled={!isCurrent || action === undefined || action === 'BLOCK'}
            loading={test.isPending}
            onClick={() => test.mutate({ input })}
          >
            {action === 'ESCALATE' ? 'Ask for approval' : 'Send'}
          </Button>
          <Text c="dimmed">This is a real call in your name, and the ledger records it.</Text>
        </Group>
        <Failure message={test.error?.message} />
      </Section>
      {test.data && (
        <TestOutcome
          execution={test.data}
          onCollect={(approvalId) => test.mutate({ ...test.variables, approvalId })}
        />
      )}
    </>
  );
}
