import { Stack, Text } from '@mantine/core';
import type { Schedule } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { labelOf, optionsByName } from '../../../lib/options.ts';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { TimeUntil } from '../../../ui/time.tsx';
import { alertChannelsQuery } from '../api.ts';
import { TargetLink } from '../target.tsx';
import { CATCH_UP_NAMES, describeOverlap, describeRetries } from '../wording.ts';
import { ZonedTime } from '../zoned-time.tsx';
import classes from './schedule-page.module.css';

interface FactsProps {
  schedule: Schedule;
}

export function ScheduleFacts({ schedule }: FactsProps): ReactNode {
  const { description, cronDescription, cronExpression, timezone } = schedule;

  return (
    <section className={classes.facts} aria-label="Settings">
      {description && <Text>{description}</Text>}
      <Facts>
        <Fact label={humanize(schedule.targetType)}>
          <TargetLink schedule={schedule} />
        </Fact>
        <Fact label="When">
          {cronDescription}
          <Text size="xs" c="dimmed">
            <code>{cronExpression}</code> · {timezone}
          </Text>
        </Fact>
        <Fact label="Next run">
          <NextRun schedule={schedule} />
        </Fact>
        <Fact label="On failure">{describeRetries(schedule)}</Fact>
        <Fact label="Alerts">
          <Alerts schedule={schedule} />
        </Fact>
        <Fact label="If still running">{describeOverlap(schedule.allowConcurrent)}</Fact>
        <Fact label="After downtime">{CATCH_UP_NAMES[schedule.catchUp]}</Fact>
        <Fact label="Runs as">{schedule.userName ?? 'The system'}</Fact>
        <Fact label="Id">
          <CopyableId label="schedule id" text={schedule.id} />
        </Fact>
      </Facts>
      {schedule.targetType !== 'SUITE' && <Input schedule={schedule} />}
    </section>
  );
}

function NextRun({ schedule: { enabled, nextDueAt, timezone } }: FactsProps): ReactNode {
  if (nextDueAt === null) return <Absent>{enabled ? 'None' : 'None while it is paused'}</Absent>;

  return (
    <>
      <ZonedTime time={nextDueAt} zone={timezone} format="moment" />{' '}
      <Text span c="dimmed">
        · <TimeUntil time={nextDueAt} />
      </Text>
    </>
  );
}

function Alerts({ schedule: { alertChannelIds, failureWebhookUrl } }: FactsProps): ReactNode {
  const channels = optionsByName(useQuery(alertChannelsQuery).data);
  const receivers = alertChannelIds.map((id) => labelOf(channels, id));
  // The path of a webhook is often its only secret, and this page ends up on shared screens.
  if (failureWebhookUrl) receivers.push(`Webhook at ${new URL(failureWebhookUrl).host}`);

  return receivers.join(', ') || <Absent>No channel or webhook</Absent>;
}

function Input({ schedule: { inputTemplate, variables } }: FactsProps): ReactNode {
  const named = Object.entries(variables);
  if (inputTemplate === null && named.length === 0) return null;

  return (
    <Disclosure summary="Input">
      <Stack gap="xs">
        {inputTemplate !== null && <JsonBlock label="input" value={inputTemplate} />}
        <Facts>
          {named.map(([name, value]) => (
            <Fact key={name} label={`{{${name}}}`}>
              {value}
            </Fact>
          ))}
        </Facts>
      </Stack>
    </Disclosure>
  );
}
