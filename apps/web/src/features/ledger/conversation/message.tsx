import { Loader, Text } from '@mantine/core';
import type { EventData, Session } from '@signalbox/contracts';
import {
  IconCalculatorOff,
  IconMessageForward,
  IconRobot,
  IconScissors,
  IconSettings,
  IconUser,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { LongText } from '../../../ui/long-text.tsx';
import { Markdown, PlainText } from '../../../ui/markdown.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import type { Draft } from '../feed/draft.ts';
import { CitedAnswer } from '../sources/cited-answer.tsx';
import { describeModelCall } from '../totals.ts';
import type { MessageEvent } from '../transcript/conversation-entries.ts';
import type { Sources } from '../transcript/sources.ts';
import { SUPERSEDED_REASON } from '../transcript/superseded.ts';
import type { WorkflowStep } from '../transcript/workflow-steps.ts';
import classes from './conversation.module.css';

const INSTRUCTIONS = { icon: IconSettings, author: 'Instructions' };

interface MessageProps {
  message: MessageEvent;
  session: Session;
  sources: Sources;
  within: WorkflowStep | undefined;
  isSuperseded: boolean;
  startsOpen: boolean;
}

export function Message(props: MessageProps): ReactNode {
  const { message, session, sources, within, isSuperseded, startsOpen } = props;
  const time = <TimeAgo time={message.at} />;

  if (message.type === 'message.assistant') {
    const { text, thinking, error, span } = message.data;
    return (
      <Turn
        icon={IconRobot}
        author={within?.agentName ?? span?.agentName ?? session.agentName}
        meta={<CallMeta call={message.data} time={time} isSuperseded={isSuperseded} />}
      >
        {thinking && <Thinking text={thinking} startsOpen={false} />}
        {text !== '' && (
          <CitedAnswer sessionId={session.id} sources={sources} text={text} seq={message.seq}>
            <LongText text={text} startsOpen={startsOpen}>
              {(shown) => <Markdown text={shown} />}
            </LongText>
          </CitedAnswer>
        )}
        {error !== undefined && <Notice tone="stopped">The model call failed: {error}</Notice>}
      </Turn>
    );
  }

  const isSystem = message.type === 'message.system';
  // The user of an imported session is whoever imported it, who did not write its messages.
  const userName = session.origin === 'IMPORT' ? null : session.userName;
  // Inside a step it is the workflow that writes to the agent, and to a member it is the team.
  const sender =
    within || session.parentSessionId !== null
      ? { icon: IconMessageForward, author: within ? 'Prompt' : message.actor.name }
      : { icon: IconUser, author: userName ?? 'User' };
  return (
    <Turn {...(isSystem ? INSTRUCTIONS : sender)} meta={time}>
      <Text component="div" c={isSystem ? 'dimmed' : undefined}>
        <LongText text={message.data.text} startsOpen={startsOpen}>
          {(shown) => <PlainText text={shown} />}
        </LongText>
      </Text>
    </Turn>
  );
}

interface DraftMessageProps extends Pick<MessageProps, 'session' | 'sources' | 'within'> {
  draft: Draft | null;
  /** Why it may be a while before the first word. */
  hint: string | undefined;
}

export function DraftMessage(props: DraftMessageProps): ReactNode {
  const { draft, hint, session, sources, within } = props;
  const agentName = within?.agentName ?? session.agentName;

  return (
    <Turn icon={IconRobot} author={agentName} meta={draft ? 'Writing…' : 'Working…'}>
      {draft?.thinking && <Thinking text={draft.thinking} startsOpen />}
      {draft?.text ? (
        <CitedAnswer sessionId={session.id} sources={sources} text={draft.text}>
          <Markdown text={draft.text} />
        </CitedAnswer>
      ) : (
        <Loader type="dots" size="sm" color="gray" />
      )}
      {hint && (
        <Text component="output" display="block" c="dimmed">
          {hint}
        </Text>
      )}
    </Turn>
  );
}

interface TurnProps {
  icon: Icon;
  author: string;
  meta: ReactNode;
  children: ReactNode;
}

function Turn({ icon: Shape, author, meta, children }: TurnProps): ReactNode {
  return (
    <article className={classes.turn} aria-label={author}>
      <span className={classes.avatar} data-agent={Shape === IconRobot}>
        <Shape size={15} aria-hidden />
      </span>
      <div className={classes.body}>
        <div className={classes.byline}>
          <span className={classes.author}>{author}</span>
          {meta}
        </div>
        {children}
      </div>
    </article>
  );
}

interface CallMetaProps {
  call: EventData<'message.assistant'>;
  time: ReactNode;
  isSuperseded: boolean;
}

function CallMeta({ call, time, isSuperseded }: CallMetaProps): ReactNode {
  return (
    <>
      {time}
      {call.partial && <StatusBadge label="Cut short" tone="waiting" icon={IconScissors} />}
      {isSuperseded && (
        <span title={SUPERSEDED_REASON}>
          <StatusBadge label="Not counted" tone="neutral" icon={IconCalculatorOff} />
        </span>
      )}
      <span className={classes.usage}>{describeModelCall(call).join(' · ')}</span>
    </>
  );
}

function Thinking({ text, startsOpen }: { text: string; startsOpen: boolean }): ReactNode {
  return (
    <Disclosure summary="Thinking" startsOpen={startsOpen}>
      <div className={classes.thinking}>{text}</div>
    </Disclosure>
  );
}
