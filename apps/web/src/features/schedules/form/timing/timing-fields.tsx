import { SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { ApiError } from '../../../../lib/api.ts';
import { Section } from '../../../../ui/section.tsx';
import { previewQuery } from '../../api.ts';
import type { FieldsProps } from '../schedule-values.ts';
import { ZoneSelect } from '../../../../ui/zone-select.tsx';
import { TimingBuilder } from './timing-builder.tsx';
import { TimingPreview } from './timing-preview.tsx';
import classes from './timing.module.css';
import { DEFAULT_TIMING, readTiming, writeTiming, type Timing } from './timing.ts';

const TYPING_PAUSE_MS = 300;

/** The builder and the expression, each of which follows the other. The expression is what is saved. */
export function TimingFields({ fields }: FieldsProps): ReactNode {
  const { cronExpression, timezone } = fields.values;
  const [timing, setTiming] = useState({ ...DEFAULT_TIMING, ...readTiming(cronExpression) });
  // Starts the builder afresh, so that it picks the unit that suits a typed interval.
  const [lastTyped, setLastTyped] = useState('');
  const [settled] = useDebouncedValue(cronExpression, TYPING_PAUSE_MS);
  const preview = useQuery(previewQuery(settled, timezone));
  const objection = objectionIn(preview.error);

  function build(change: Partial<Timing>): void {
    const changed = { ...timing, ...change };
    setTiming(changed);
    fields.setFieldValue('cronExpression', writeTiming(changed) ?? cronExpression);
  }

  function type(expression: string): void {
    setTiming({ ...timing, ...readTiming(expression) });
    setLastTyped(expression);
    fields.setFieldValue('cronExpression', expression);
  }

  return (
    <Section title="When">
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Stack gap="xs">
          <TimingBuilder key={lastTyped} timing={timing} onChange={build} />
          <TextInput
            label="Expression"
            description="Five cron fields, a macro such as @daily, or @every 15m."
            classNames={{ input: classes.expression }}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            {...fields.getInputProps('cronExpression')}
            error={fields.errors.cronExpression ?? objection}
            onChange={({ target }) => type(target.value)}
          />
          <ZoneSelect
            value={timezone}
            error={fields.errors.timezone}
            onChange={(zone) => fields.setFieldValue('timezone', zone)}
          />
        </Stack>
        <TimingPreview
          preview={preview.isError ? undefined : preview.data}
          problem={objection ? 'Correct the expression to see its times.' : preview.error?.message}
        />
      </SimpleGrid>
    </Section>
  );
}

function objectionIn(error: Error | null): string | undefined {
  if (!(error instanceof ApiError)) return undefined;
  return error.problem.errors?.find(({ path }) => path === 'cronExpression')?.message;
}
