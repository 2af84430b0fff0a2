import { Stack, Text } from '@mantine/core';
import { DEFAULT_GATE } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Notice } from '../../../../ui/notice.tsx';
import { GateInWords } from '../../../approvals/index.ts';
import { findPredecessors } from '../../flow.ts';
import { gatedToolsOf, useCatalog } from '../../use-catalog.ts';
import type { StepForm } from '../step-form.ts';

/** A tool's own gate always applies, which surprises someone who has just drawn a gate before it. */
export function GatedToolsNotice({ form: { step, steps } }: { form: StepForm }): ReactNode {
  const gated = gatedToolsOf(step, useCatalog());
  if (gated.length === 0) return null;

  const earlier = findPredecessors(steps).get(step.id)?.possible;
  const gateBefore = steps.findLast(({ id, type }) => type === 'APPROVAL' && earlier?.has(id));

  return (
    <Notice tone="waiting">
      <Stack gap={4}>
        <Text fw={500}>
          {step.type === 'TOOL' ? 'The run pauses here' : 'The run can pause here'}
          {gateBefore && `, even after “${gateBefore.name}” was approved`}.
        </Text>
        {gated.map(({ id, name, gate }) => (
          <Text key={id}>
            <code>{name}</code> requires approval of each call.{' '}
            <GateInWords gate={gate ?? DEFAULT_GATE} />
          </Text>
        ))}
      </Stack>
    </Notice>
  );
}
