import { Text } from '@mantine/core';
import { updateRuleSchema, type Rule } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { useApiForm } from '../../../../lib/use-api-form.ts';
import { Dialog } from '../../../../ui/dialog.tsx';
import { Form } from '../../../../ui/form.tsx';
import { Notice } from '../../../../ui/notice.tsx';
import { notify } from '../../../../ui/notify.ts';
import type { ValueChange } from '../../../../ui/values/value-changes.ts';
import { ValueDiff } from '../../../../ui/values/value-diff.tsx';
import { updateRule } from '../api.ts';
import { toRuleRequest, toRuleValues } from '../form/rule-values.ts';

interface RestoreDialogProps {
  version: Rule;
  /** From the current version to that one. */
  changes: ValueChange[];
  isDirty: boolean;
  onRestored: (rule: Rule) => void;
  onClose: () => void;
}

export function RestoreDialog(props: RestoreDialogProps): ReactNode {
  const { version, changes, isDirty, onRestored, onClose } = props;
  const form = useApiForm({
    initialValues: {},
    schema: updateRuleSchema,
    toRequest: () => toRuleRequest(toRuleValues(version)),
    send: (fields) => updateRule(version.id, fields),
    onDone: (rule) => {
      notify(`Restored version ${version.version} as version ${rule.version}`);
      onRestored(rule);
      onClose();
    },
  });

  return (
    <Dialog title={`Restore version ${version.version}?`} onClose={onClose}>
      <Form form={form} submitLabel="Restore" onCancel={onClose}>
        <Text>It is saved as a new version, and applies from the next call.</Text>
        <ValueDiff changes={changes} />
        {isDirty && <Notice tone="waiting">Your unsaved changes to this rule will be lost.</Notice>}
      </Form>
    </Dialog>
  );
}
