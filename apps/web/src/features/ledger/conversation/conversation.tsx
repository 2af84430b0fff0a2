import { isLive, type Session } from '@signalbox/contracts';
import { useMemo, useState, type ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { VirtualList } from '../../../ui/virtual-list.tsx';
import type { Feed } from '../feed/use-session-feed.ts';
import { FeedProgress } from '../feed/feed-progress.tsx';
import {
  draftEntry,
  toConversation,
  type ConversationEntry,
} from '../transcript/conversation-entries.ts';
import { includesEvent } from '../transcript/tool-calls.ts';
import classes from './conversation.module.css';
import { DraftMessage, Message } from './message.tsx';
import { StepSection, WithinStep } from './step-section.tsx';
import { ToolMarker } from './tool-marker.tsx';

/** Fills the place under a call or a gate that waits for approval. */
export type RenderApproval = (approvalId: string) => ReactNode;

interface ConversationProps {
  session: Session;
  feed: Feed;
  /** The seq of an event to scroll to and mark. */
  selected?: number;
  /** Open at the latest message, as a chat does, even if the session has ended. */
  fromEnd?: boolean;
  renderApproval: RenderApproval;
}

export function Conversation(props: ConversationProps): ReactNode {
  const { session, feed, selected, fromEnd = false, renderApproval } = props;
  const { events, draft, isCaughtUp } = feed;

  // Following outlasts the run, whose last events may arrive after its status.
  const [wasLive, setWasLive] = useState(false);
  if (isLive(session.status) && !wasLive) setWasLive(true);

  const stored = useMemo(() => toConversation(events), [events]);
  const isWorking = isCaughtUp && (draft !== null || session.status === 'RUNNING');
  const entries = useMemo(() => {
    const awaited = isWorking ? draftEntry(stored, draft) : null;
    return awaited ? [...stored, awaited] : stored;
  }, [stored, draft, isWorking]);
  const currentIndex = useMemo(
    () => stored.findIndex((entry) => includesEvent(entry, selected)),
    [stored, selected],
  );

  function renderEntry(entry: ConversationEntry): ReactNode {
    if (entry.kind === 'draft') {
      const agentName = entry.within?.agentName ?? session.agentName;
      return <DraftMessage draft={entry.draft} agentName={agentName} />;
    }
    if (entry.kind === 'step')
      return <StepSection step={entry.step} renderApproval={renderApproval} />;
    if (entry.kind === 'notice') return <Notice tone={entry.tone}>{entry.text}</Notice>;
    if (entry.kind === 'tool') {
      return (
        <ToolMarker call={entry.call} sessionId={session.id} renderApproval={renderApproval} />
      );
    }
    // A message that was just streamed in full does not fold up under its reader.
    const isLatest = wasLive && entry === stored.at(-1);
    return (
      <Message
        message={entry.message}
        session={session}
        within={entry.within}
        startsOpen={isLatest || includesEvent(entry, selected)}
      />
    );
  }

  return (
    <>
      <FeedProgress feed={feed} total={session.eventCount} />
      <VirtualList
        label="Conversation"
        items={entries}
        estimatedHeight={84}
        padding={12}
        currentIndex={currentIndex}
        follow={isCaughtUp && (fromEnd || wasLive)}
      >
        {(entry) => (
          <div
            className={classes.entry}
            data-kind={entry.kind}
            data-within-step={entry.within !== undefined}
            data-selected={includesEvent(entry, selected)}
          >
            {entry.within ? <WithinStep>{renderEntry(entry)}</WithinStep> : renderEntry(entry)}
          </div>
        )}
      </VirtualList>
    </>
  );
}
