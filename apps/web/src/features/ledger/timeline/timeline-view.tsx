import { useMemo, type ReactNode } from 'react';
import { toTimeline } from '../transcript/timeline-rows.ts';
import { BarTree, type TreeViewProps } from './bar-tree.tsx';
import { RowDetails } from './row-details.tsx';
import { lookOf } from './row-look.ts';

export function TimelineView(props: TreeViewProps): ReactNode {
  const rows = useMemo(() => toTimeline(props.events), [props.events]);

  return (
    <BarTree
      {...props}
      label="Timeline"
      rows={rows}
      lookOf={lookOf}
      scaleOf={(row) => row.run.span}
      renderDetails={(row) => <RowDetails row={row} />}
    />
  );
}
