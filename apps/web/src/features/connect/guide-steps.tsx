import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import type { GuideStep } from './guides.ts';

export function GuideSteps({ steps }: { steps: readonly GuideStep[] }): ReactNode {
  return steps.map((step) => <Step key={step.text} {...step} />);
}

function Step({ text, code, isOptional }: GuideStep): ReactNode {
  const block = code && <CodeBlock {...code} />;
  if (isOptional) return <Disclosure summary={text}>{block}</Disclosure>;

  return (
    <Stack gap={4}>
      <Text>{withCode(text)}</Text>
      {block}
    </Stack>
  );
}

function withCode(text: string): ReactNode {
  return text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}
