import { NativeSelect, SimpleGrid, Switch } from '@mantine/core';
import { LIMITS, type CatchUp } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { CATCH_UP_NAMES, describeOverlap } from '../wording.ts';
import type { FieldsProps } from './schedule-values.ts';

const OVERLAPS = [false, true].map((allowConcurrent) => ({
  value: String(allowConcurrent),
  label: describeOverlap(allowConcurrent),
}));

const CATCH_UPS = Object.entries(CATCH_UP_NAMES).map(([value, label]) => ({ value, label }));
const CATCH_UP_HINTS: Record<CatchUp, string> = {
  LATEST: 'Earlier ones are recorded as missed.',
  ALL: `At most the latest ${LIMITS.caughtUpRuns}, oldest first.`,
  NONE: 'They are recorded as missed.',
};

/** Whether a due time becomes a run. */
export function FiringFields({ fields }: FieldsProps): ReactNode {
  const { getInputProps, values } = fields;

  return (
    <Section title="Firing">
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
        <NativeSelect
          label="If the last run is still going"
          description="That includes waiting for approval or for a retry."
          data={OVERLAPS}
          value={String(values.allowConcurrent)}
          onChange={({ target }) =>
            fields.setFieldValue('allowConcurrent', target.value === 'true')
          }
        />
        <NativeSelect
          label="After downtime"
          description={CATCH_UP_HINTS[values.catchUp]}
          data={CATCH_UPS}
          {...getInputProps('catchUp')}
        />
      </SimpleGrid>
      <Switch
        mt={4}
        label="Active"
        description="A paused schedule can still be run by hand."
        {...getInputProps('enabled', { type: 'checkbox' })}
      />
    </Section>
  );
}
