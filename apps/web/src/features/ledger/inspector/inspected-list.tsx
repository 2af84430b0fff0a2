import type { SessionEvent } from '@signalbox/contracts';
import { Fragment, useMemo, type ReactNode } from 'react';
import { useStepKeys } from '../../../lib/use-shortcuts.ts';
import { SplitView } from '../../../ui/split-view.tsx';
import { VirtualList } from '../../../ui/virtual-list.tsx';
import { includesEvent } from '../transcript/tool-calls.ts';
import classes from './inspected-list.module.css';

export interface SelectionProps {
  /** The seq of any event of the selected row. */
  selected: number | undefined;
  onSelect: (seq: number | undefined) => void;
}

interface InspectedListProps<Row> extends SelectionProps {
  label: string;
  rows: readonly Row[];
  /** A control before the row's button, such as a tree's toggle. */
  renderHandle?: (row: Row) => ReactNode;
  renderRow: (row: Row) => ReactNode;
  renderInspector: (row: Row) => ReactNode;
}

/** Rows of a session beside the details of one of them, the first until another is chosen. */
export function InspectedList<Row extends { key: number; events: SessionEvent[] }>(
  props: InspectedListProps<Row>,
): ReactNode {
  const { label, rows, selected, onSelect, renderHandle, renderRow, renderInspector } = props;
  const selectedIndex = useMemo(() => indexOfEvent(rows, selected), [rows, selected]);
  const currentIndex = Math.max(0, selectedIndex);
  const current = rows[currentIndex];
  useStepKeys(rows, currentIndex, (row) => onSelect(row.key));

  return (
    <SplitView
      emphasis="list"
      isDetailOpen={selectedIndex >= 0}
      backLabel={label}
      onBack={() => onSelect(undefined)}
      list={
        <VirtualList label={label} items={rows} estimatedHeight={34} currentIndex={selectedIndex}>
          {(row) => (
            <div className={classes.row} data-current={row === current}>
              {renderHandle?.(row)}
              <button
                type="button"
                className={classes.select}
                aria-current={row === current}
                onClick={() => onSelect(row.key)}
              >
                {renderRow(row)}
              </button>
            </div>
          )}
        </VirtualList>
      }
      detail={current && <Fragment key={current.key}>{renderInspector(current)}</Fragment>}
    />
  );
}

/** The last match is the deepest: a wait shares its events with its tool call. */
function indexOfEvent(
  rows: readonly { events: SessionEvent[] }[],
  seq: number | undefined,
): number {
  return seq === undefined ? -1 : rows.findLastIndex((row) => includesEvent(row, seq));
}
