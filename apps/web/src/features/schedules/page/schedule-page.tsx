import { Title } from '@mantine/core';
import type { Schedule } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { statusOf } from '../../../lib/api.ts';
import { LOCAL_ZONE } from '../../../lib/format.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { latestRunQuery, scheduleQuery } from '../api.ts';
import { RunFilters } from '../history/run-filters.tsx';
import { RunList } from '../history/run-list.tsx';
import { RunStats } from '../history/run-stats.tsx';
import { ACTIVE, DELETED, PAUSED } from '../looks.ts';
import type { ScheduleSearch } from '../search.ts';
import { useScheduleActions } from '../use-schedule-actions.ts';
import { ScheduleButtons } from './schedule-buttons.tsx';
import { ScheduleFacts } from './schedule-facts.tsx';
import { ScheduleNotices } from './schedule-notices.tsx';
import classes from './schedule-page.module.css';

type View = SearchProps<ScheduleSearch>;

const PARENT = <TextLink to="/schedules">Schedules</TextLink>;

export function SchedulePage({ id, ...view }: View & { id: string }): ReactNode {
  const query = useQuery(scheduleQuery(id));
  if (statusOf(query.error) === 404) return <DeletedSchedule id={id} {...view} />;

  return (
    <Loaded query={query}>
      {(schedule) => <ExistingSchedule key={id} schedule={schedule} {...view} />}
    </Loaded>
  );
}

function ExistingSchedule({ schedule, ...view }: View & { schedule: Schedule }): ReactNode {
  const actions = useScheduleActions();

  return (
    <Page
      title={schedule.name}
      parent={PARENT}
      status={<StatusBadge {...(schedule.enabled ? ACTIVE : PAUSED)} />}
      actions={<ScheduleButtons schedule={schedule} actions={actions} />}
    >
      <ScheduleNotices schedule={schedule} failure={actions.failure} />
      <TrackRecord id={schedule.id} zone={schedule.timezone} {...view}>
        <ScheduleFacts schedule={schedule} />
      </TrackRecord>
    </Page>
  );
}

/** The runs of an id that was never a schedule's are not found either, and the page says so. */
function DeletedSchedule({ id, ...view }: View & { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(latestRunQuery(id))}>
      {({ content: [latest] }) => (
        <Page
          title={latest?.scheduleName ?? 'Schedule'}
          parent={PARENT}
          status={<StatusBadge {...DELETED} />}
        >
          <Notice tone="neutral" banner>
            This schedule was deleted and fires no more. Its history stays.
          </Notice>
          <TrackRecord id={id} zone={LOCAL_ZONE} {...view} />
        </Page>
      )}
    </Loaded>
  );
}

interface TrackRecordProps extends View {
  id: string;
  zone: string;
  /** Shown beside the statistics. */
  children?: ReactNode;
}

function TrackRecord({ id, zone, children, ...view }: TrackRecordProps): ReactNode {
  return (
    // The key scrolls back up when the page of runs is turned.
    <ScrollRegion key={view.search.page} label="Schedule">
      <div className={classes.summary}>
        <RunStats search={{ ...view.search, scheduleId: id }} chart={{ zone }} />
        {children}
      </div>
      <RunFilters {...view} zone={zone}>
        <Title order={2} size="h3" mr="xs">
          History
        </Title>
      </RunFilters>
      <RunList {...view} scheduleId={id} zone={zone} />
    </ScrollRegion>
  );
}
