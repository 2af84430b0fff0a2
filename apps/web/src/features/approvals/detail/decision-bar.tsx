import { Text } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { useShortcuts } from '../../../lib/use-shortcuts.ts';
import { choicesOf, type Choice } from '../decision/choices.ts';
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
  const [deciding, setDeciding] = useState<{ choice: Choice; next: Approval | undefined } | null>(
    null,
  );
  const choices = choicesOf(approval);

  function start(choice: Choice): void {
    if (choices.includes(choice)) setDeciding({ choice, next });
  }
  useShortcuts({ a: () => start('approve'), r: () => start('reject'), e: () => start('edit') });

  return (
    <>
      {approval.status === 'PENDING' && (
        <div className={classes.bar}>
          <DecisionButtons withShortcuts choices={choices} onChoose={start} />
          {approval.whyNot && <Text c="dimmed">{approval.whyNot}</Text>}
        </div>
      )}
      {deciding && !approval.withheld && (
        <DecisionDialog
          approval={approval}
          choice={deciding.choice}
          onClose={() => setDeciding(null)}
          onDecided={() => onDecided(deciding.next)}
        />
      )}
    </>
  );
}
