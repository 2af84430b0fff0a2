import { Box, Group, NativeSelect, NumberInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { NumberValue } from '../lib/use-api-form.ts';

const UNITS = [
  { value: '1', label: 'seconds' },
  { value: '60', label: 'minutes' },
  { value: '3600', label: 'hours' },
  { value: '86400', label: 'days' },
];

interface DurationInputProps {
  label: string;
  description?: string;
  placeholder?: string;
  error?: ReactNode;
  /** In seconds. */
  value?: NumberValue;
  onChange: (seconds: NumberValue) => void;
}

/** A whole number with a unit of the user's choice. */
export function DurationInput({ value = '', onChange, ...input }: DurationInputProps): ReactNode {
  const [unit, setUnit] = useState(() => largestUnitOf(value));
  const amount = value === '' ? '' : Number(value) / unit;

  function change(newAmount: NumberValue, newUnit: number): void {
    setUnit(newUnit);
    onChange(newAmount === '' ? '' : Number(newAmount) * newUnit);
  }

  return (
    <NumberInput
      {...input}
      allowDecimal={false}
      value={amount}
      onChange={(typed) => change(typed, unit)}
      inputContainer={(amountInput) => (
        <Group gap={6} wrap="nowrap" align="flex-start">
          <Box flex={1}>{amountInput}</Box>
          <NativeSelect
            w={116}
            aria-label={`Unit of “${input.label}”`}
            data={UNITS}
            value={String(unit)}
            onChange={({ target }) => change(amount, Number(target.value))}
          />
        </Group>
      )}
    />
  );
}

function largestUnitOf(seconds: NumberValue): number {
  if (seconds === '') return 60;
  const sizes = UNITS.map((unit) => Number(unit.value));
  return sizes.findLast((size) => Number(seconds) % size === 0) ?? 1;
}
