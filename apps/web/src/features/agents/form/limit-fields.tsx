import { NumberInput, SimpleGrid } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import {
  DEFAULT_MAX_REPEATS,
  DEFAULT_MAX_STEPS,
  DEFAULT_SILENCE_SECONDS,
} from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import type { AgentValues } from './agent-values.ts';

const REPEATS = 'This many identical tool calls with the same result are a loop. 0 turns it off.';
const UNREPORTED_REPEATS = 'Calls with no reported result count only if you enter a number.';

export function LimitFields({ fields }: { fields: UseFormReturnType<AgentValues> }): ReactNode {
  const { getInputProps } = fields;
  const isHosted = fields.values.kind === 'HOSTED';

  return (
    <Section title="Limits" hint={`A ${isHosted ? 'run' : 'session'} that reaches one is stopped.`}>
      <SimpleGrid cols={{ base: 2, sm: isHosted ? 3 : 2 }}>
        {isHosted ? (
          <>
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
          </>
        ) : (
          <NumberInput
            label="Longest silence (seconds)"
            description="A session that is not heard from for this long times out."
            placeholder={String(DEFAULT_SILENCE_SECONDS)}
            allowDecimal={false}
            {...getInputProps('limits.timeoutSeconds')}
          />
        )}
        <NumberInput
          label="Repeats"
          description={isHosted ? REPEATS : `${REPEATS} ${UNREPORTED_REPEATS}`}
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
