import { MultiSelect, type MultiSelectProps } from '@mantine/core';
import { AGENTS_OWN, NOTHING, type Matrix } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { humanize } from '../../lib/format.ts';

const AXES = ['targets', 'sources', 'toolsets'] as const;

export type Choices = Record<keyof Matrix, { name: string }[]>;

interface MatrixFieldsProps {
  choices: Choices;
  /** What an empty axis stands for. */
  whenEmpty: (axis: keyof Matrix) => string;
  bind: (axis: keyof Matrix) => Pick<MultiSelectProps, 'value' | 'onChange' | 'error'>;
}

export function MatrixFields({ choices, whenEmpty, bind }: MatrixFieldsProps): ReactNode {
  return AXES.map((axis) => {
    const input = bind(axis);
    const labels = new Map(choices[axis].map(({ name }) => [name.trim(), name.trim()]));
    labels.delete('');
    if (axis !== 'targets') labels.set(AGENTS_OWN, 'The agent’s own').set(NOTHING, 'None');

    return (
      <MultiSelect
        key={axis}
        label={humanize(axis)}
        placeholder={input.value?.length ? undefined : whenEmpty(axis)}
        data={Array.from(labels, ([value, label]) => ({ value, label }))}
        {...input}
      />
    );
  });
}
