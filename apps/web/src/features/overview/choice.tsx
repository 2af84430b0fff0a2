import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Option } from '../../lib/options.ts';

interface ChoiceProps<Value extends string> {
  label: string;
  options: Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A few options side by side, of which one is always chosen. */
export function Choice<Value extends string>({
  label,
  options,
  ...state
}: ChoiceProps<Value>): ReactNode {
  return (
    <SegmentedControl
      size="xs"
      aria-label={label}
      data={options}
      withItemsBorders={false}
      {...state}
    />
  );
}
