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
  visibleRows,
  type Span,
  type TreeRow,
} from '../transcript/timeline-rows.ts';
import type { RowLook } from './row-look.ts';
import classes from './timeline.module.css';

/** Deeper rows are indented no further, or nothing would be left of their names. */
const DEEPEST_INDENT = 10;

export interface TreeViewProps extends SelectionProps {
  events: readonly SessionEvent[];
  /** Unfinished spans keep growing. */
  isLive: boolean;
}

interface BarTreeProps<Row> extends TreeViewProps {
  label: string;
  rows: readonly Row[];
  lookOf: (row: Row) => RowLook;
  /** The time that the whole width of the row's track stands for. */
  scaleOf: (row: Row) => Span;
  renderDetails: (row: Row) => ReactNode;
}

/** A tree that folds, with a time bar on each row and the details of one beside it. */
export function BarTree<Row extends TreeRow>(props: BarTreeProps<Row>): ReactNode {
  const { events, isLive, rows, lookOf, scaleOf, renderDetails, ...list } = props;
  const [collapsed, setCollapsed] = useState<ReadonlySet<number>>(new Set());
  const parents = useMemo(() => parentKeys(rows), [rows]);
  const shown = useMemo(() => visibleRows(rows, collapsed), [rows, collapsed]);

  const clock = useNow();
  const lastRecorded = Date.parse(events.at(-1)?.at ?? '');
  const now = isLive ? Math.max(clock, lastRecorded) : lastRecorded;

  function renderToggle(row: Row): ReactNode {
    const isOpen = !collapsed.has(row.key);
    const Chevron = isOpen ? IconChevronDown : IconChevronRight;
    const indent = `calc(${Math.min(row.depth, DEEPEST_INDENT)} * var(--indent))`;
    return (
      <span className={classes.toggle} style={{ marginLeft: indent }}>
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
        {...list}
        rows={shown}
        renderHandle={renderToggle}
        renderRow={(row) => (
          <Bar look={lookOf(row)} span={row.span} scale={scaleOf(row)} now={now} />
        )}
        renderInspector={(row) => (
          <Inspector title={lookOf(row).title} events={row.events}>
            {renderDetails(row)}
          </Inspector>
        )}
      />
    </div>
  );
}

interface BarProps {
  look: RowLook;
  span: Span;
  scale: Span;
  now: number;
}

function Bar({ look, span, scale, now }: BarProps): ReactNode {
  const { icon: Shape, tone, title, note, isWait = false } = look;
  const { offset, width } = placeBar(span, scale, now);
  const duration = (span.end ?? scale.end ?? now) - span.start;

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
          data-waiting={isWait}
          style={{ left: `${offset * 100}%`, width: `${width * 100}%` }}
        />
      </span>
    </>
  );
}
