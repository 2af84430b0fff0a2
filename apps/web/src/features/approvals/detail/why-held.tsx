import { Button, Text } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { IconUserShare } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { ReassignDialog } from '../decision/reassign-dialog.tsx';
import { GateInWords } from '../gate/gate-in-words.tsx';
import { PRIORITY_LOOKS } from '../looks.ts';
import { ANY_REVIEWER, useGroups } from '../use-groups.ts';

export function WhyHeld({ approval }: { approval: Approval }): ReactNode {
  const { gate, status, escalatedAt } = approval;
  const { nameOf } = useGroups();
  const canReassign = useCan('approvals:configure') && status === 'PENDING';
  const [isReassigning, setReassigning] = useState(false);

  const reassignButton = canReassign && (
    <Button
      variant="subtle"
      flex="none"
      leftSection={<IconUserShare size={15} />}
      onClick={() => setReassigning(true)}
    >
      Reassign
    </Button>
  );

  return (
    <Section title="Why it was held" hint={approval.heldBecause} action={reassignButton}>
      <Text>
        <GateInWords gate={gate} kind={approval.kind} />
      </Text>
      <Facts layout="strip">
        <Fact label="Priority">
          <StatusBadge {...PRIORITY_LOOKS[approval.priority]} />
        </Fact>
        <Fact label="Reviewers">
          {gate.reviewerGroupId ? nameOf(gate.reviewerGroupId) : ANY_REVIEWER.label}
        </Fact>
        {escalatedAt && gate.escalationGroupId && (
          <Fact label="Escalated to">
            {nameOf(gate.escalationGroupId)}, <TimeAgo time={escalatedAt} />
          </Fact>
        )}
        <Fact label={approval.decidedAt ? 'Waited' : 'Waiting'}>
          <Elapsed from={approval.requestedAt} to={approval.decidedAt} />
        </Fact>
        <Fact label="Request">
          <CopyableId label="request id" text={approval.id} />
        </Fact>
      </Facts>
      {isReassigning && (
        <ReassignDialog approval={approval} onClose={() => setReassigning(false)} />
      )}
    </Section>
  );
}
