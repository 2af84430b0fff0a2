import type { Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Loaded } from '../../../ui/loaded.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { approvalQuery } from '../api.ts';
import { ReplacementNotice } from '../replacement-notice.tsx';
import { ArgumentsSection } from './arguments-section.tsx';
import { ContextSections } from './context-sections.tsx';
import { DecisionBar } from './decision-bar.tsx';
import { EditsSection } from './edits-section.tsx';
import { VotesSection } from './people-sections.tsx';
import { RequestHeading } from './request-heading.tsx';
import { RequestOutcome } from './request-outcome.tsx';
import { WhyHeld } from './why-held.tsx';
import { WithheldNotice } from './withheld-notice.tsx';

interface ApprovalDetailProps {
  id: string;
  /** The request that follows it in the queue. */
  next: Approval | undefined;
  onDecided: (next: Approval | undefined) => void;
}

export function ApprovalDetail({ id, next, onDecided }: ApprovalDetailProps): ReactNode {
  return (
    <Loaded query={useQuery(approvalQuery(id))}>
      {(approval) => (
        <>
          <ScrollRegion label="Request" prose>
            <RequestHeading approval={approval} />
            <RequestOutcome approval={approval} />
            <ReplacementNotice approval={approval} />
            {/* The key drops revealed arguments that an edit has replaced. */}
            {approval.withheld ? (
              <WithheldNotice approval={approval} />
            ) : (
              <ArgumentsSection key={approval.revision} approval={approval} />
            )}
            <EditsSection approval={approval} />
            <VotesSection approval={approval} />
            <WhyHeld approval={approval} />
            <ContextSections approval={approval} />
          </ScrollRegion>
          <DecisionBar approval={approval} next={next} onDecided={onDecided} />
        </>
      )}
    </Loaded>
  );
}
