import { Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { BarTree, type TreeViewProps } from '../timeline/bar-tree.tsx';
import { RowDetails } from '../timeline/row-details.tsx';
import { lookOf } from '../timeline/row-look.ts';
import { toTrace, type TraceRow } from '../transcript/trace-rows.ts';
import { ReportedFacts } from './reported-facts.tsx';

/** What an outside agent did, nested and timed as that agent reported it. */
export function TraceView(props: TreeViewProps): ReactNode {
  const rows = useMemo(() => toTrace(props.events), [props.events]);

  return (
    <BarTree
      {...props}
      label="Trace"
      rows={rows}
      lookOf={lookOf}
      scaleOf={(row) => row.scale}
      renderDetails={(row) => <TraceDetails row={row} />}
    />
  );
}

function TraceDetails({ row }: { row: TraceRow }): ReactNode {
  return (
    <>
      <RowDetails row={row} />
      {row.reported && <ReportedFacts span={{ ...row.reported, agentName: row.agentName }} />}
      {row.isDetached && (
        <Text c="dimmed">
          It stands at the top level because its parent has not been reported, or lies inside it. A
          span is reported when it ends.
        </Text>
      )}
    </>
  );
}
