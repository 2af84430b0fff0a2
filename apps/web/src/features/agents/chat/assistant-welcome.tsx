import { Button, Stack } from '@mantine/core';
import type { Agent } from '@signalbox/contracts';
import { IconBook } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import { Refusal } from './refusal.tsx';

const EXAMPLES = [
  'How do I require approval for a tool?',
  'How do I stop an agent that is looping?',
  'What happens when a schedule misses a run?',
  'How do I verify an exported session?',
];

interface AssistantWelcomeProps {
  agent: Agent;
  /** Nothing can be asked now. */
  isHeld: boolean;
  send: (message: string) => Promise<void>;
}

export function AssistantWelcome({ agent, isHeld, send }: AssistantWelcomeProps): ReactNode {
  const asking = useMutation({ mutationFn: send });

  const examples = (
    <Stack gap={6} mt="xs">
      {EXAMPLES.map((question) => (
        <Button
          key={question}
          variant="default"
          disabled={isHeld || asking.isPending}
          loading={asking.isPending && asking.variables === question}
          onClick={() => asking.mutate(question)}
        >
          {question}
        </Button>
      ))}
    </Stack>
  );

  return (
    <>
      {asking.error && <Refusal error={asking.error} />}
      <Empty icon={IconBook} title="Ask the docs" action={examples}>
        {agent.model === null
          ? 'The assistant has no model yet, so it answers by quoting the manual.'
          : 'The assistant answers from the manual, and links to the passages that it used.'}
      </Empty>
    </>
  );
}
