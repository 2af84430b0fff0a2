import { MultiSelect, type MultiSelectProps } from '@mantine/core';
import { AGENTS_OWN, NOTHING, type Matrix } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { humanize } from '../../lib/format.ts';
import { currentName, type Choices } from './choices.ts';

const AXES = ['targets', 'sources', 'toolsets'] as const;

interface MatrixFieldsProps {
  choices: Choices;
  /** What an empty axis stands for. */
  whenEmpty: (axis: keyof Matrix) => string;
  bind: (axis: keyof Matrix) => Pick<MultiSelectProps, 'value' | 'onChange' | 'error'>;
}

export function MatrixFields({ choices, whenEmpty, bind }: MatrixFieldsProps): ReactNode {
  return AXES.map((axis) => {
    const input = bind(axis);
    const names = choices[axis].map(({ name, savedName }) => savedName ?? name.trim());
    const labels = new Map(names.map((name) => [name, currentName(name, choices[axis])]));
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
