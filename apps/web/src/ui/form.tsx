import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Submission } from '../lib/use-api-form.ts';
import classes from './form.module.css';
import { Failure } from './notice.tsx';

interface FormProps {
  form: Submission;
  submitLabel: string;
  /** The action cannot be undone. */
  danger?: boolean;
  cancelLabel?: string;
  onCancel?: () => void;
  /** A form with sections, whose buttons stay in view while it scrolls. */
  long?: boolean;
  /** Fields that stay in view with the buttons, however much a dialog shows above them. */
  footer?: ReactNode;
  children: ReactNode;
}

/** Fields over their buttons. Ctrl or Cmd with Enter submits from a text area too. */
export function Form(props: FormProps): ReactNode {
  const { form, submitLabel, danger, cancelLabel = 'Cancel', onCancel } = props;
  const { long, footer, children } = props;

  return (
    <form
      noValidate
      onSubmit={form.submit}
      onKeyDownCapture={(event) => {
        if (event.key === 'Enter' && (event.metaKey || event.ctrlKey)) form.submit(event);
      }}
    >
      <Stack gap={long ? 'xl' : 'md'}>
        {children}
        <Stack className={long ? classes.pinned : classes.footer}>
          {footer}
          <Failure message={form.failure} />
          <Group justify="flex-end" gap="xs" grow={!onCancel}>
            {onCancel && (
              <Button size="sm" variant="default" onClick={onCancel}>
                {cancelLabel}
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
      </Stack>
    </form>
  );
}
