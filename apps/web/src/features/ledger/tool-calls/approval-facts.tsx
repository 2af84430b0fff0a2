import type { ReactNode } from 'react';
import { Fact } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Elapsed } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import type { Hold } from '../transcript/hold.ts';

export function ApprovalFacts({ hold: { held, decided } }: { hold: Hold }): ReactNode {
  const canOpenApproval = useCan('approvals:read');
  if (!held) return null;

  return (
    <>
      <Fact label="Held because">{held.data.heldBecause}</Fact>
      <Fact label="Waited">
        <Elapsed from={held.at} to={decided?.at} />
        {canOpenApproval && (
          <TextLink
            ml="xs"
            to="/approvals"
            search={{ id: held.data.approvalId, view: decided && 'decided' }}
          >
            Open the request
          </TextLink>
        )}
      </Fact>
      {decided?.data.note && <Fact label="Reviewer’s note">{decided.data.note}</Fact>}
    </>
  );
}
