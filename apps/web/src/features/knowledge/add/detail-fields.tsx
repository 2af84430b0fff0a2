import { Textarea } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { useMe } from '../../access/index.ts';
import { LabelsField } from '../labels/labels-field.tsx';
import type { LabelValues } from '../labels/labels.ts';

export interface DetailValues extends LabelValues {
  description: string;
}

export const NO_DETAILS: DetailValues = { labels: [], acceptsLoss: false, description: '' };

/** What files and web pages are both added with. */
export function DetailFields<Values extends DetailValues>(props: {
  fields: UseFormReturnType<Values>;
}): ReactNode {
  const { fields } = props;

  return (
    <>
      <LabelsField
        fields={fields}
        harmless={useMe().labels}
        subject="what you add"
        description="A reader needs all of these and the collection’s."
      />
      <Textarea
        label="Description"
        placeholder="Optional"
        description="Agents see it beside each passage."
        rows={2}
        {...fields.getInputProps('description')}
      />
    </>
  );
}
