import type { Approval } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { summarizeValue } from '../../ui/value-fields.tsx';
import { Withheld } from '../access/index.ts';

interface HeldSummaryProps {
  approval: Approval;
  longest?: number;
}

/** What approving lets through, as a run of text. */
export function HeldSummary({ approval, longest }: HeldSummaryProps): ReactNode {
  const { kind, tool, status, replacement } = approval;

  if (approval.withheld) return <Withheld labels={approval.labels} />;
  if (replacement && status === 'PENDING') {
    return (
      <>
        <b>
          Instead of <code>{tool}</code>:
        </b>{' '}
        {summarizeValue(replacement.output, longest)}
      </>
    );
  }

  const summary = summarizeValue(approval.arguments, longest);
  if (kind === 'STEP') return summary || 'No data';
  return (
    <>
      <code>{tool}</code> {summary}
    </>
  );
}
