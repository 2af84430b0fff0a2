import { NumberInput, type NumberInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { optionalNumber, type NumberValue } from '../../../lib/use-api-form.ts';

export function RefreshField(props: NumberInputProps): ReactNode {
  return (
    <NumberInput
      label="Hours between refreshes"
      placeholder="Never"
      description="The page is fetched again this often: 24 for daily, 168 for weekly."
      allowDecimal={false}
      {...props}
    />
  );
}

export function toRefreshHours(value: NumberValue): number | null {
  return optionalNumber(value) ?? null;
}
