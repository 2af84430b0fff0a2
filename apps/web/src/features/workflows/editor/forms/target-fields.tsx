import { NativeSelect, SimpleGrid } from '@mantine/core';
import { END_RUN, FAIL_RUN } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import type { Option } from '../../../../lib/options.ts';
import { FOLLOWING } from '../../flow.ts';
import type { StepForm } from '../step-form.ts';

const ENDINGS: Option[] = [
  { value: END_RUN, label: 'End the run' },
  { value: FAIL_RUN, label: 'Fail the run' },
];

/** Where a run goes after the step. */
export function TargetFields({ form }: { form: StepForm }): ReactNode {
  const { step, steps, index, textProps } = form;

  /** An earlier step is listed only if a move has left it chosen. */
  function targets(chosen: string): Option[] {
    const offered = steps.filter(({ id }, at) => at > index || id === chosen);
    return [...offered.map(({ id, name }) => ({ value: id, label: `Go to ${name}` })), ...ENDINGS];
  }

  const next = {
    data: [{ value: FOLLOWING, label: 'Continue below' }, ...targets(step.next)],
    ...textProps('next'),
  };
  if (step.type !== 'CONDITION') return <NativeSelect label="Afterwards" {...next} />;

  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" verticalSpacing="md">
      <NativeSelect label="If true" {...next} />
      <NativeSelect label="If false" data={targets(step.otherwise)} {...textProps('otherwise')} />
    </SimpleGrid>
  );
}
