import { Checkbox, Text } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { shorten } from '../../../ui/copy-button.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { isSelectable, type Selection } from '../bulk/use-selection.ts';
import { HeldSummary } from '../held-summary.tsx';
import { lookOfApproval, PRIORITY_LOOKS, titleOf } from '../looks.ts';
import { ProgressBadges } from '../progress-badges.tsx';
import type { ApprovalSearch } from '../search.ts';
import { describeAsker, onBehalfOf } from '../wording.ts';
import classes from './approval-rows.module.css';

interface ApprovalRowsProps {
  rows: readonly Approval[];
  search: ApprovalSearch;
  /** Without one, the rows have no checkboxes. */
  selection: Selection | undefined;
}

export function ApprovalRows({ rows, search, selection }: ApprovalRowsProps): ReactNode {
  return (
    <ul className={classes.list} data-selectable={selection !== undefined}>
      {rows.map((approval) => (
        <li key={approval.id} ref={approval.id === search.id ? keepInView : undefined}>
          {selection && (
            <label className={classes.tick} htmlFor={`tick-${approval.id}`}>
              <Checkbox
                id={`tick-${approval.id}`}
                size="xs"
                aria-label={`Select ${titleOf(approval)} ${shorten(approval.id)}`}
                disabled={!isSelectable(approval)}
                checked={selection.has(approval)}
                onChange={() => selection.toggle(approval)}
              />
            </label>
          )}
          <Link to="/approvals" search={{ ...search, id: approval.id }} className={classes.row}>
            <Summary approval={approval} />
          </Link>
        </li>
      ))}
    </ul>
  );
}

function keepInView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'nearest' });
}

function Summary({ approval }: { approval: Approval }): ReactNode {
  const { id, status, priority, requestedAt, decidedAt } = approval;

  return (
    <>
      <span className={classes.line}>
        <Text span fw={600} truncate>
          {titleOf(approval)}
        </Text>
        <Text span size="xs" c="dimmed" flex="none" mr="auto">
          <code title={id}>{shorten(id)}</code>
        </Text>
        <StatusBadge
          {...(status === 'PENDING' ? PRIORITY_LOOKS[priority] : lookOfApproval(approval))}
        />
      </span>
      <Text span truncate c={approval.withheld ? 'dimmed' : undefined}>
        <HeldSummary approval={approval} />
      </Text>
      <span className={classes.line}>
        <Text span size="xs" c="dimmed" truncate>
          {describeAsker(approval)}
          {onBehalfOf(approval)}
        </Text>
        <Text span size="xs" c="dimmed" flex="none">
          {decidedAt ? (
            <TimeAgo time={decidedAt} />
          ) : (
            <>
              waiting <Elapsed from={requestedAt} />
            </>
          )}
        </Text>
      </span>
      <ProgressBadges approval={approval} className={classes.progress} />
    </>
  );
}
