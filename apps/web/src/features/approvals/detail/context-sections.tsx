import { Group, Text } from '@mantine/core';
import { isPersonalLabel, type Approval, type ContextTurn } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { LongText } from '../../../ui/long-text.tsx';
import { Markdown, PlainText } from '../../../ui/markdown.tsx';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { summarizeValue } from '../../../ui/value-fields.tsx';
import { useCan, Withheld } from '../../access/index.ts';
import { approvalContextQuery } from '../api.ts';
import { lookOfApproval } from '../looks.ts';
import { contentName, isWorkflowsOwn } from '../wording.ts';
import { DeliveriesSection } from './people-sections.tsx';
import { RisksSection } from './risks-section.tsx';

export function ContextSections({ approval }: { approval: Approval }): ReactNode {
  const context = useQuery(approvalContextQuery(approval.id));
  const canReview = useCan('approvals:review');
  const canReadSessions = useCan('sessions:read');
  const canReadAll = useCan('sessions:read:all');

  // A viewer sees every request, but gets the conversation only of a session in their scope.
  const isInScope = canReadAll || (canReadSessions && Boolean(context.data?.conversation.length));
  const whyEmpty = explainNoConversation(approval, canReview || canReadAll);

  const sessionLink = isInScope && (
    <TextLink to="/sessions/$id" params={{ id: approval.sessionId }}>
      Open the session
    </TextLink>
  );

  return (
    <Loaded query={context}>
      {({ risks, conversation, earlierDecisions, deliveries }) => (
        <>
          <RisksSection risks={risks} />
          <Section
            title="Conversation"
            hint={approval.withheld ? 'It is withheld.' : conversation.length === 0 && whyEmpty}
            action={sessionLink}
          >
            <Facts layout="passages">
              {!approval.withheld &&
                conversation.map((turn) => <Turn key={turn.seq} turn={turn} approval={approval} />)}
            </Facts>
          </Section>
          <Section
            title="Earlier decisions at this gate"
            hint={earlierDecisions.length === 0 && 'There are none.'}
          >
            {earlierDecisions.map((earlier) => (
              <EarlierDecision key={earlier.id} approval={earlier} />
            ))}
          </Section>
          <DeliveriesSection deliveries={deliveries} />
        </>
      )}
    </Loaded>
  );
}

function explainNoConversation({ gate, labels, requestedBy }: Approval, mayRead: boolean): string {
  const isShown = gate.contextTurns > 0;
  if (isShown && labels.some(isPersonalLabel)) return 'It is private to the session’s user.';
  if (isShown && !mayRead) return 'You may not read this session.';
  if (isShown && requestedBy.type === 'AGENT') return 'The agent reported none before this call.';
  return 'This gate shows none of it.';
}

function Turn({ turn, approval }: { turn: ContextTurn; approval: Approval }): ReactNode {
  if (turn.text === '') return null;

  const authors: Record<ContextTurn['role'], string> = {
    system: 'Instructions',
    user:
      approval.workflow || approval.requestedBy.type === 'AGENT'
        ? 'Input'
        : approval.requestedBy.name,
    // Any of a workflow's agents may have said it.
    assistant: isWorkflowsOwn(approval) ? 'Agent' : approval.agentName,
    tool: turn.tool ?? 'Tool',
  };

  function render(text: string): ReactNode {
    if (turn.role === 'tool') return <code>{text}</code>;
    return turn.role === 'assistant' ? <Markdown text={text} /> : <PlainText text={text} />;
  }

  return (
    <Fact label={authors[turn.role]}>
      <LongText text={turn.text}>{render}</LongText>
    </Fact>
  );
}

function EarlierDecision({ approval }: { approval: Approval }): ReactNode {
  const { id, decidedByName, decidedAt, reason } = approval;

  return (
    <Group gap="xs" wrap="nowrap" align="flex-start">
      <StatusBadge {...lookOfApproval(approval)} />
      <Text component="div" flex={1} miw={0}>
        <TextLink
          to="/approvals"
          search={{ view: 'decided', id }}
          display="block"
          c="inherit"
          truncate
        >
          {approval.withheld ? (
            <Withheld labels={approval.labels} />
          ) : (
            summarizeValue(approval.arguments) || `No ${contentName(approval)}`
          )}
        </TextLink>
        <Text size="xs" c="dimmed" lineClamp={2}>
          {decidedByName && `${decidedByName}, `}
          {decidedAt && <TimeAgo time={decidedAt} />}
          {reason && `: ${reason}`}
        </Text>
      </Text>
    </Group>
  );
}
