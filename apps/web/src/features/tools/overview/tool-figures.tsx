import { Text } from '@mantine/core';
import { TOOL_STATISTICS_DAYS, type ToolStatistics } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatCount, formatDuration } from '../../../lib/format.ts';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Section } from '../../../ui/section.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { statisticsQuery } from '../api.ts';

export function ToolFigures({ id }: { id: string }): ReactNode {
  return (
    <Section title={`The last ${TOOL_STATISTICS_DAYS} days`}>
      <Loaded query={useQuery(statisticsQuery(id))}>
        {([figures]) => (figures ? <Figures {...figures} /> : <Text c="dimmed">No calls.</Text>)}
      </Loaded>
    </Section>
  );
}

function Figures(figures: ToolStatistics): ReactNode {
  const { calls, errors, refused, cached, medianMs, p95Ms, lastCalledAt } = figures;

  return (
    <Facts layout="strip">
      <Fact label="Calls">{formatCount(calls)}</Fact>
      <Fact label="Errors">{formatCount(errors)}</Fact>
      <Fact label="Refused">{formatCount(refused)}</Fact>
      {cached > 0 && <Fact label="From the cache">{formatCount(cached)}</Fact>}
      <Fact label="Median latency">
        {medianMs === null ? <Absent /> : formatDuration(medianMs)}
      </Fact>
      <Fact label="95th percentile">{p95Ms === null ? <Absent /> : formatDuration(p95Ms)}</Fact>
      <Fact label="Last call">{lastCalledAt ? <TimeAgo time={lastCalledAt} /> : <Absent />}</Fact>
    </Facts>
  );
}
