import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { TextLink } from '../../ui/link.tsx';
import { useCan } from '../access/index.ts';
import { approvalQuery, type Verdict } from './api.ts';
import { DecisionButtons } from './decision/decision-buttons.tsx';
import { DecisionDialog } from './decision/decision-dialog.tsx';
import { ArgumentFields } from './detail/arguments-section.tsx';

/** A pending request inside a conversation, to be decided there by someone who may. */
export function InlineApproval({ id }: { id: string }): ReactNode {
  const canReview = useCan('approvals:review');
  const { data: approval } = useQuery({ ...approvalQuery(id), enabled: canReview });
  const [verdict, setVerdict] = useState<Verdict | null>(null);

  return (
    <>
      {approval?.canDecide ? (
        <Stack gap="xs" p={4} pt={8}>
          <ArgumentFields value={approval.arguments} />
          <Group gap="xs">
            <DecisionButtons onChoose={setVerdict} />
            <TextLink to="/approvals" search={{ id }} ml="auto">
              Open in the queue
            </TextLink>
          </Group>
        </Stack>
      ) : (
        <Text c="dimmed" pl={20}>
          The run is paused until a reviewer decides.
        </Text>
      )}
      {approval && verdict && (
        <DecisionDialog approval={approval} verdict={verdict} onClose={() => setVerdict(null)} />
      )}
    </>
  );
}
