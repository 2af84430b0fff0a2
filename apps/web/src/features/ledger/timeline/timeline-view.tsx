import { ActionIcon } from '@mantine/core';
import type { SessionEvent } from '@signalbox/contracts';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { formatDuration } from '../../../lib/format.ts';
import { useNow } from '../../../lib/use-now.ts';
import { InspectedList, type SelectionProps } from '../inspector/inspected-list.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import {
  parentKeys,
  placeBar,
  toTimeline,
  visibleRows,
  type TimelineRow,
} from '../transcript/timeline-rows.ts';
import { RowDetails } from './row-details.tsx';
import { lookOf } from './row-look.ts';
import classes from './timeline.module.css';

const INDENT = 16;

interface TimelineViewProps extends SelectionProps {
  events: readonly SessionEvent[];
  /** Unfinished spans keep growing. */
  isLive: boolean;
}

export function TimelineView({ events, isLive, ...selection }: TimelineViewProps): ReactNode {
  const [collapsed, setCollapsed] = useState<ReadonlySet<number>>(new Set());
  const allRows = useMemo(() => toTimeline(events), [events]);
  const parents = useMemo(() => parentKeys(allRows), [allRows]);
  const rows = useMemo(() => visibleRows(allRows, collapsed), [allRows, collapsed]);

  const clock = useNow();
  const lastRecorded = Date.parse(events.at(-1)?.at ?? '');
  const now = isLive ? Math.max(clock, lastRecorded) : lastRecorded;

  function renderToggle(row: TimelineRow): ReactNode {
    const isOpen = !collapsed.has(row.key);
    const Chevron = isOpen ? IconChevronDown : IconChevronRight;
    return (
      <span className={classes.toggle} style={{ marginLeft: row.depth * INDENT }}>
        {parents.has(row.key) && (
          <ActionIcon
            size={24}
            aria-label={`Steps of ${lookOf(row).title}`}
            aria-expanded={isOpen}
            onClick={() => setCollapsed(collapsed.symmetricDifference(new Set([row.key])))}
          >
            <Chevron size={13} aria-hidden />
          </ActionIcon>
        )}
      </span>
    );
  }

  return (
    <div className={classes.timeline}>
      <InspectedList
        {...selection}
        label="Timeline"
        rows={rows}
        renderHandle={renderToggle}
        renderRow={(row) => <Step row={row} now={now} />}
        renderInspector={(row) => (
          <Inspector title={lookOf(row).title} events={row.events}>
            <RowDetails row={row} />
          </Inspector>
        )}
      />
    </div>
  );
}

function Step({ row, now }: { row: TimelineRow; now: number }): ReactNode {
  const { icon: Shape, tone, title, note } = lookOf(row);
  const { offset, width } = placeBar(row.span, row.run.span, now);
  const duration = (row.span.end ?? row.run.span.end ?? now) - row.span.start;

  return (
    <>
      <Shape size={15} className={classes.icon} data-tone={tone} aria-hidden />
      <span className={classes.label}>
        {title} <span className={classes.note}>{note}</span>
      </span>
      <span className={classes.duration}>{duration > 0 && formatDuration(duration)}</span>
      <span className={classes.track}>
        <span
          className={classes.bar}
          data-tone={tone}
          data-waiting={row.kind === 'wait' || row.kind === 'retry'}
          style={{ left: `${offset * 100}%`, width: `${width * 100}%` }}
        />
      </span>
    </>
  );
}
