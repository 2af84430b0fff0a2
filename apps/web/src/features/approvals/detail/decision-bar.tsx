import { Text } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { useShortcuts } from '../../../lib/use-shortcuts.ts';
import type { Verdict } from '../api.ts';
import { DecisionButtons } from '../decision/decision-buttons.tsx';
import { DecisionDialog } from '../decision/decision-dialog.tsx';
import classes from './decision-bar.module.css';

interface DecisionBarProps {
  approval: Approval;
  next: Approval | undefined;
  onDecided: (next: Approval | undefined) => void;
}

export function DecisionBar({ approval, next, onDecided }: DecisionBarProps): ReactNode {
  // What follows is noted at the start, because a decided request has lost its place in the queue.
  const [deciding, setDeciding] = useState<{ verdict: Verdict; next: Approval | undefined } | null>(
    null,
  );

  function start(verdict: Verdict): void {
    if (approval.canDecide) setDeciding({ verdict, next });
  }
  useShortcuts({ a: () => start('approve'), r: () => start('reject') });

  return (
    <>
      {approval.status === 'PENDING' && (
        <div className={classes.bar}>
          {approval.canDecide ? (
            <DecisionButtons withShortcuts onChoose={start} />
          ) : (
            <Text c="dimmed">You can read this request, but you are not one of its reviewers.</Text>
          )}
        </div>
      )}
      {deciding && (
        <DecisionDialog
          approval={approval}
          verdict={deciding.verdict}
          onClose={() => setDeciding(null)}
          onDecided={() => onDecided(deciding.next)}
        />
      )}
    </>
  );
}
