import { NumberInput, SimpleGrid } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { DEFAULT_MAX_REPEATS, DEFAULT_MAX_STEPS } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import type { AgentValues } from './agent-values.ts';

export function LimitFields({ fields }: { fields: UseFormReturnType<AgentValues> }): ReactNode {
  const { getInputProps } = fields;

  return (
    <Section title="Limits" hint="A run that reaches one is stopped.">
      <SimpleGrid cols={{ base: 2, sm: 3 }}>
        <NumberInput
          label="Steps"
          description="Model calls in one run."
          placeholder={String(DEFAULT_MAX_STEPS)}
          allowDecimal={false}
          {...getInputProps('limits.maxSteps')}
        />
        <NumberInput
          label="Time (seconds)"
          description="Waiting for approval does not count."
          placeholder="No limit"
          allowDecimal={false}
          {...getInputProps('limits.timeoutSeconds')}
        />
        <NumberInput
          label="Repeats"
          description="This many identical tool calls with the same result are a loop. 0 turns it off."
          placeholder={String(DEFAULT_MAX_REPEATS)}
          allowDecimal={false}
          {...getInputProps('limits.maxRepeats')}
        />
        <NumberInput
          label="Tokens"
          description="Input and output, in one session."
          placeholder="No limit"
          allowDecimal={false}
          thousandSeparator
          {...getInputProps('limits.maxTokens')}
        />
        <NumberInput
          label="Cost (US dollars)"
          description="In one session. The model needs a price."
          placeholder="No limit"
          leftSection="$"
          {...getInputProps('limits.maxCostUsd')}
        />
      </SimpleGrid>
    </Section>
  );
}
