import { Group, NumberInput, Radio, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import {
  DEFAULT_RETENTION_DAYS,
  updateRetentionSchema,
  type Retention,
  type RetentionPreview,
} from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { request } from '../../../lib/api.ts';
import { formatCount, plural } from '../../../lib/format.ts';
import { change, type Query } from '../../../lib/queries.ts';
import { optionalNumber, useApiForm, type NumberValue } from '../../../lib/use-api-form.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Form } from '../../../ui/form.tsx';
import { Failure, Notice } from '../../../ui/notice.tsx';
import { notify } from '../../../ui/notify.ts';

interface Values {
  keep: 'PERIOD' | 'FOR_EVER';
  days: NumberValue;
}

interface PeriodDialogProps {
  retention: Retention;
  onClose: () => void;
}

const TYPING_PAUSE_MS = 300;

/** It cannot be saved before it has shown how many sessions would go. */
export function PeriodDialog({ retention, onClose }: PeriodDialogProps): ReactNode {
  const initialValues: Values = {
    keep: retention.days === null && !retention.undecided ? 'FOR_EVER' : 'PERIOD',
    days: retention.days ?? DEFAULT_RETENTION_DAYS,
  };
  const form = useApiForm({
    initialValues,
    toRequest,
    schema: updateRetentionSchema,
    send: (body) => change('resources', 'PATCH', '/retention', body),
    onDone: () => {
      notify('Saved the retention period');
      onClose();
    },
  });
  const { getInputProps, values } = form.fields;

  const days = updateRetentionSchema.safeParse(toRequest(values)).data?.days ?? undefined;
  const [countedDays] = useDebouncedValue(days, TYPING_PAUSE_MS);
  const counting = useQuery(previewQuery(countedDays));
  const preview = countedDays === days ? counting.data : undefined;
  const isCounting = days !== undefined && preview === undefined;
  const expired = preview?.expired ?? 0;

  return (
    <Dialog title="How long are sessions kept?" onClose={onClose}>
      <Form
        form={
          isCounting
            ? { ...form, isSending: !counting.error, submit: (event) => event?.preventDefault() }
            : form
        }
        submitLabel={preview && expired > 0 ? `Save, and purge ${countOf(preview)}` : 'Save'}
        danger={expired > 0}
        onCancel={onClose}
      >
        <Radio.Group aria-label="Keep sessions" {...getInputProps('keep')}>
          <Group>
            <Radio value="PERIOD" label="For a period" />
            <Radio value="FOR_EVER" label="For ever" />
          </Group>
        </Radio.Group>
        {values.keep === 'PERIOD' && (
          <NumberInput
            label="Days after the last event"
            allowDecimal={false}
            allowNegative={false}
            data-autofocus
            {...getInputProps('days')}
          />
        )}
        {isCounting && !counting.error && (
          <Text c="dimmed">Counting the sessions that would go…</Text>
        )}
        <Failure message={counting.error?.message} />
        {preview && <Consequence preview={preview} />}
      </Form>
    </Dialog>
  );
}

function Consequence({ preview }: { preview: RetentionPreview }): ReactNode {
  const { expired, held, awaitingStream } = preview;

  return (
    <Notice tone={expired > 0 ? 'waiting' : 'neutral'} announce="status">
      {expired > 0 ? (
        <>
          <b>This purges {countOf(preview)}</b>, starting in an hour. It cannot be undone, so export
          what you need first.
        </>
      ) : (
        'No session would be purged now.'
      )}
      {held > 0 && ` Legal holds keep ${formatCount(held)} more.`}
      {awaitingStream > 0 &&
        ` ${formatCount(awaitingStream)} more will go once the SIEM streams have caught up.`}
    </Notice>
  );
}

function countOf({ expired, isLowerBound }: RetentionPreview): string {
  return `${isLowerBound ? 'over ' : ''}${plural(expired, 'session')}`;
}

function toRequest({ keep, days }: Values): object {
  return { days: keep === 'FOR_EVER' ? null : optionalNumber(days) };
}

/** Counting is costly, so it does not follow the live stream. */
function previewQuery(days: number | undefined): Query<RetentionPreview> {
  return {
    queryKey: ['retention preview', days],
    queryFn: () => request('GET', '/retention/preview', { params: { days } }),
    enabled: days !== undefined,
    gcTime: 0,
  };
}
