import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Submission } from '../lib/use-api-form.ts';
import { Failure } from './notice.tsx';

interface FormProps {
  form: Submission;
  submitLabel: string;
  /** The action cannot be undone. */
  danger?: boolean;
  onCancel?: () => void;
  gap?: 'md' | 'xl';
  children: ReactNode;
}

/** Fields over their buttons. Ctrl or Cmd with Enter submits from a text area too. */
export function Form(props: FormProps): ReactNode {
  const { form, submitLabel, danger, onCancel, gap = 'md', children } = props;

  return (
    <form
      noValidate
      onSubmit={form.submit}
      onKeyDownCapture={(event) => {
        if (event.key === 'Enter' && (event.metaKey || event.ctrlKey)) form.submit(event);
      }}
    >
      <Stack gap={gap}>
        {children}
        <Failure message={form.failure} />
        <Group justify="flex-end" gap="xs" grow={!onCancel}>
          {onCancel && (
            <Button size="sm" variant="default" onClick={onCancel}>
              Cancel
            </Button>
          )}
          <Button
            type="submit"
            size="sm"
            color={danger ? 'red' : undefined}
            loading={form.isSending}
          >
            {submitLabel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
