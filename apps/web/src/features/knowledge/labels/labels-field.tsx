import { Checkbox, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { LabelsInput, useMe } from '../../access/index.ts';
import { lacking, nameLabels, type LabelValues } from './labels.ts';

interface LabelsFieldProps<Values> {
  fields: UseFormReturnType<Values>;
  /** The labels that hide nothing more from the user. */
  harmless: readonly string[];
  /** What they would lose sight of. */
  subject: string;
  description: string;
}

/** Its form checks with `checkLoss`. */
export function LabelsField<Values extends LabelValues>(
  props: LabelsFieldProps<Values>,
): ReactNode {
  const { fields, harmless, subject, description } = props;
  const missing = lacking(harmless, fields.values.labels);

  return (
    <Stack gap="xs">
      <LabelsInput
        data={useMe().labels}
        description={description}
        {...fields.getInputProps('labels')}
      />
      {missing.length > 0 && (
        <Notice tone="waiting" announce="status">
          You do not hold {nameLabels(missing)}, so you will lose sight of {subject}. An
          administrator gives labels under Users or Groups. No role has any by itself.
          <Checkbox
            mt="xs"
            label="Apply it all the same"
            {...fields.getInputProps('acceptsLoss', { type: 'checkbox' })}
          />
        </Notice>
      )}
    </Stack>
  );
}
