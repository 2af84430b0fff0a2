import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { timeRangeFields, type BacktestResult, type RuleAction } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { useApiForm } from '../../../../lib/use-api-form.ts';
import { Failure, Notice } from '../../../../ui/notice.tsx';
import { runBacktest } from '../api.ts';
import type { Draft } from '../form/draft.ts';
import { BacktestReport } from './backtest-report.tsx';
import { checkPeriod, PERIODS, toRange } from './period.ts';

const rangeSchema = z.object(timeRangeFields);

/** The last day that the API takes. A date field would allow years of six digits. */
const LAST_DAY = '9999-12-31';

interface Replay {
  /** What was asked, which tells when the answer has gone stale. */
  question: string;
  action: RuleAction;
  result: BacktestResult;
}

export function BacktestPanel({ draft }: { draft: Draft }): ReactNode {
  const [replay, setReplay] = useState<Replay>();

  const form = useApiForm({
    initialValues: { period: '30', from: '', to: '' },
    schema: rangeSchema,
    toRequest: (period) => toRange(period, Date.now()),
    check: checkPeriod,
    send: (range): Promise<Replay> => {
      setReplay(undefined);
      const asked = question;
      return draft.send(async (rule) => ({
        question: asked,
        action: rule.action,
        result: await runBacktest({ rule, ...range }),
      }));
    },
    onDone: setReplay,
  });
  const { getInputProps, values } = form.fields;
  const question: string = JSON.stringify([values, draft.fingerprint]);

  return (
    <Stack gap="lg">
      <form noValidate onSubmit={form.submit}>
        <Stack gap="sm">
          <Text c="dimmed">
            Replays this rule, as it stands, over the past tool calls that you may read. Nothing is
            changed.
          </Text>
          <Group gap="xs" align="flex-end" wrap="nowrap">
            <NativeSelect label="Period" flex={1} data={PERIODS} {...getInputProps('period')} />
            <Button type="submit" variant="light" size="sm" loading={form.isSending}>
              Run backtest
            </Button>
          </Group>
          {values.period === 'dates' && (
            <Group gap="xs" align="flex-start" grow>
              <TextInput type="date" label="From" max={LAST_DAY} {...getInputProps('from')} />
              <TextInput type="date" label="To" max={LAST_DAY} {...getInputProps('to')} />
            </Group>
          )}
          <Failure message={form.failure} />
        </Stack>
      </form>
      {replay && replay.question !== question && (
        <Notice tone="neutral">The rule or the period has changed since. Run it again.</Notice>
      )}
      {replay && <BacktestReport action={replay.action} result={replay.result} />}
    </Stack>
  );
}
