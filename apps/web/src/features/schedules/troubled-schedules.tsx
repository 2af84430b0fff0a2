import { Group, Stack, Text } from '@mantine/core';
import type { List, Schedule } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount } from '../../lib/format.ts';
import { TextLink } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { schedulesQuery } from './api.ts';
import { OutcomeStrip } from './outcome-strip.tsx';
import { ScheduleBadges } from './schedule-badges.tsx';

const MOST_SHOWN = 5;

/** The schedules that are failing or blocked, in brief. Needs `schedules:read`. */
export function TroubledSchedules(): ReactNode {
  const schedules = useQuery(schedulesQuery({ troubled: true }));
  return <Loaded query={schedules}>{(list) => <Troubles list={list} />}</Loaded>;
}

function Troubles({ list: { content, totalElements } }: { list: List<Schedule> }): ReactNode {
  if (content.length === 0) return <Text c="dimmed">No schedule is failing or blocked.</Text>;

  return (
    <Stack component="ul" aria-label="Schedules in trouble" gap="xs" m={0} p={0}>
      {content.slice(0, MOST_SHOWN).map((schedule) => (
        <Group component="li" key={schedule.id} gap="xs" wrap="nowrap">
          <TextLink to="/schedules/$id" params={{ id: schedule.id }} c="inherit" fw={500} truncate>
            {schedule.name}
          </TextLink>
          <ScheduleBadges schedule={schedule} />
          <Group ml="auto" flex="none">
            <OutcomeStrip runs={schedule.recentRuns} />
          </Group>
        </Group>
      ))}
      {totalElements > MOST_SHOWN && (
        <Group component="li">
          <TextLink to="/schedules" search={{ troubled: true }}>
            Show all {formatCount(totalElements)}
          </TextLink>
        </Group>
      )}
    </Stack>
  );
}
