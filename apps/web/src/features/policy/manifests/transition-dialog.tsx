import { Checkbox, Text, TextInput } from '@mantine/core';
import { manifestNoteSchema, type FieldError, type Manifest } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { optionalText, useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { notify } from '../../../ui/notify.ts';
import { moveManifest, type Transition } from './api.ts';
import { NotEnforced } from './not-enforced.tsx';

const DONE: Record<Transition, string> = {
  activate: 'Activated',
  suspend: 'Suspended',
  revoke: 'Revoked',
};

interface TransitionDialogProps {
  manifest: Manifest;
  others: Manifest[];
  transition: Transition;
  onClose: () => void;
}

export function TransitionDialog(props: TransitionDialogProps): ReactNode {
  const { manifest, transition, onClose } = props;
  const { id, agentId, agentName, version, notEnforced } = manifest;
  const verb = humanize(transition);
  const needsConsent = transition === 'activate' && notEnforced.length > 0;

  function check({
    consent,
    confirmation,
  }: {
    consent: boolean;
    confirmation: string;
  }): FieldError[] {
    if (needsConsent && !consent) return [{ path: 'consent', message: 'Confirm this to activate' }];
    if (transition !== 'revoke' || confirmation === agentId) return [];
    return [{ path: 'confirmation', message: `Type ${agentId} exactly` }];
  }

  const form = useApiForm({
    initialValues: { note: '', consent: false, confirmation: '' },
    schema: manifestNoteSchema,
    toRequest: ({ note }) => ({ note: optionalText(note) }),
    check,
    send: (body) => moveManifest(id, transition, body),
    onDone: () => {
      notify(`${DONE[transition]} version ${version} of ${agentName}`);
      onClose();
    },
  });
  const { getInputProps } = form.fields;

  return (
    <Dialog title={`${verb} version ${version} of ${agentName}?`} onClose={onClose}>
      <Form
        form={form}
        submitLabel={verb}
        danger={transition !== 'activate'}
        onCancel={onClose}
        footer={
          needsConsent && (
            <Checkbox
              label="I understand what is not enforced"
              {...getInputProps('consent', { type: 'checkbox' })}
            />
          )
        }
      >
        <Text>{consequenceOf(props)}</Text>
        {transition === 'revoke' && (
          <TextInput
            label={`Type “${agentId}” to confirm`}
            autoComplete="off"
            data-autofocus
            {...getInputProps('confirmation')}
          />
        )}
        <TextInput
          label="Note (optional)"
          description="Kept in the audit log."
          data-autofocus
          {...getInputProps('note')}
        />
        {needsConsent && <NotEnforced manifest={manifest} />}
      </Form>
    </Dialog>
  );
}

function consequenceOf({ manifest, others, transition }: TransitionDialogProps): string {
  const inForce = others.find(({ status }) => status === 'ACTIVE');

  if (transition === 'activate') {
    const replaced = inForce ? `, in place of version ${inForce.version}` : '';
    return `From its next call the agent is held to this manifest${replaced}.`;
  }
  if (transition === 'suspend')
    return 'Every tool call of the agent is blocked until a version is activated again.';

  const effect = inForce
    ? `Version ${inForce.version} stays in force.`
    : `The agent’s tool calls ${manifest.status === 'ACTIVE' ? 'are' : 'stay'} blocked until another version is activated.`;
  return `${effect} This version can never be activated again.`;
}
