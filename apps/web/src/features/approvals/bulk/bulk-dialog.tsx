import { Button, Group, Stack, Text } from '@mantine/core';
import { bulkDecisionSchema, type Approval, type BulkResult } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { useApiForm } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { decideMany, type Verdict } from '../api.ts';
import {
  checkRemarks,
  DecisionFields,
  NO_REMARKS,
  toRemarks,
} from '../decision/decision-fields.tsx';
import { BulkItems } from './bulk-items.tsx';

export interface BulkChoice {
  verdict: Verdict;
  approvals: readonly Approval[];
}

interface BulkDialogProps extends BulkChoice {
  onSent: () => void;
  onClose: () => void;
}

/** Confirms one decision on several requests, and then reports on each. */
export function BulkDialog({ verdict, approvals, onSent, onClose }: BulkDialogProps): ReactNode {
  const [report, setReport] = useState<BulkResult | null>(null);
  const rejects = verdict === 'reject';
  const action = `${rejects ? 'Reject' : 'Approve'} ${plural(approvals.length, 'request')}`;
  const replaced = approvals.filter(({ replacement }) => replacement !== null).length;

  const form = useApiForm({
    initialValues: NO_REMARKS,
    toRequest: (values) => ({
      action: verdict.toUpperCase(),
      requests: approvals.map(({ id, revision }) => ({ id, revision })),
      ...toRemarks(values),
    }),
    check: (values) => checkRemarks(verdict, values),
    schema: bulkDecisionSchema,
    send: decideMany,
    onDone: (answer) => {
      setReport(answer);
      onSent();
    },
  });

  return (
    <Dialog title={report ? action : `${action}?`} onClose={onClose}>
      {report ? (
        <Stack>
          <Summary report={report} />
          <BulkItems approvals={approvals} results={report.results} />
          <Group justify="flex-end">
            <Button size="sm" onClick={onClose}>
              Done
            </Button>
          </Group>
        </Stack>
      ) : (
        <Form
          form={form}
          submitLabel={action}
          danger={rejects}
          onCancel={onClose}
          footer={<DecisionFields verdict={verdict} approvals={approvals} fields={form.fields} />}
        >
          <Text>
            {rejects
              ? 'None of these will go ahead.'
              : 'Each goes ahead as soon as it has the approvals that it needs.'}
          </Text>
          {!rejects && replaced > 0 && (
            <Notice tone="waiting">
              For {plural(replaced, 'request')}, approving will not run the tool, but use a
              reviewer’s output.
            </Notice>
          )}
          <BulkItems approvals={approvals} results={[]} />
        </Form>
      )}
    </Dialog>
  );
}

function Summary({ report: { results } }: { report: BulkResult }): ReactNode {
  const failed = results.filter(({ error }) => error !== null).length;

  return (
    <Notice tone={failed > 0 ? 'waiting' : 'clear'} announce="status">
      {results.length - failed} of {plural(results.length, 'decision')} recorded.
    </Notice>
  );
}
