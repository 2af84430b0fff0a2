import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { TextLink } from '../../ui/link.tsx';
import { useCan } from '../access/index.ts';
import { approvalQuery } from './api.ts';
import { choicesOf, type Choice } from './decision/choices.ts';
import { DecisionButtons } from './decision/decision-buttons.tsx';
import { DecisionDialog } from './decision/decision-dialog.tsx';
import { ArgumentFields } from './detail/argument-fields.tsx';
import { ProgressBadges } from './progress-badges.tsx';
import { ReplacementNotice } from './replacement-notice.tsx';

interface InlineApprovalProps {
  id: string;
  /** Where it is shown. A team's session also shows the requests of its members. */
  sessionId: string;
}

/** A pending request inside a conversation, to be decided there by someone who may. */
export function InlineApproval({ id, sessionId }: InlineApprovalProps): ReactNode {
  const canReview = useCan('approvals:review');
  const { data: approval } = useQuery({ ...approvalQuery(id), enabled: canReview });
  const [choice, setChoice] = useState<Choice | null>(null);
  const choices = approval ? choicesOf(approval) : [];

  return (
    <>
      {approval && choices.length > 0 ? (
        <Stack gap="xs" p={4} pt={8}>
          {approval.sessionId !== sessionId && (
            <Text>
              {approval.agentName} wants to call <code>{approval.tool}</code>.
            </Text>
          )}
          <ReplacementNotice approval={approval} />
          <ArgumentFields id={id} value={approval.arguments} />
          <ProgressBadges approval={approval} />
          <Group gap="xs">
            <DecisionButtons choices={choices} onChoose={setChoice} />
            <TextLink to="/approvals" search={{ id }} ml="auto">
              Open in the queue
            </TextLink>
          </Group>
        </Stack>
      ) : (
        <Text c="dimmed" pl={20}>
          The run is paused until a reviewer decides.{' '}
          {approval?.status === 'PENDING' && approval.whyNot}
        </Text>
      )}
      {approval && choice && !approval.withheld && (
        <DecisionDialog approval={approval} choice={choice} onClose={() => setChoice(null)} />
      )}
    </>
  );
}
