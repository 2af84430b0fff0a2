import { ASSISTANT_ID, isLive, isOutside, type Session } from '@signalbox/contracts';
import { IconMessages } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { VirtualList } from '../../../ui/virtual-list.tsx';
import type { Feed } from '../feed/use-session-feed.ts';
import { FeedProgress } from '../feed/feed-progress.tsx';
import {
  draftEntry,
  toConversation,
  type ConversationEntry,
} from '../transcript/conversation-entries.ts';
import { collectSources, type Sources } from '../transcript/sources.ts';
import { isSuperseded } from '../transcript/superseded.ts';
import { includesEvent } from '../transcript/tool-calls.ts';
import classes from './conversation.module.css';
import { DraftMessage, Message } from './message.tsx';
import { SearchMarker } from './search-marker.tsx';
import { SpanMarker } from './span-marker.tsx';
import { StepSection, WithinStep } from './step-section.tsx';
import { ToolMarker } from './tool-marker.tsx';

const MANUAL_HINT =
  'Searching the manual. The very first question takes longer, while the search model is downloaded and the manual is indexed.';

const NO_SOURCES: Sources = new Map();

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
  const sources = useMemo(() => collectSources(events), [events]);
  // An outside agent's session stays open while it idles, and no answer of its is ever streamed.
  const isAnswering = session.status === 'RUNNING' && !isOutside(session.origin);
  const isWorking = isCaughtUp && (draft !== null || isAnswering);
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
      const awaitsManual =
        session.agentId === ASSISTANT_ID &&
        !stored.some(({ kind }) => kind === 'search') &&
        entry.draft === null;
      return (
        <DraftMessage
          draft={entry.draft}
          hint={awaitsManual ? MANUAL_HINT : undefined}
          session={session}
          sources={sources}
          within={entry.within}
        />
      );
    }
    if (entry.kind === 'search') return <SearchMarker retrieval={entry.retrieval} />;
    if (entry.kind === 'span')
      return <SpanMarker finished={entry.finished} sessionId={session.id} />;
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
    // A member's answer cites by the numbers of the member's session.
    const isRelayed = 'answeredBy' in entry.message.data;
    return (
      <Message
        message={entry.message}
        session={session}
        sources={isRelayed ? NO_SOURCES : sources}
        within={entry.within}
        isSuperseded={isSuperseded(entry)}
        startsOpen={isLatest || includesEvent(entry, selected)}
      />
    );
  }

  if (isCaughtUp && entries.length === 0 && isOutside(session.origin)) {
    return (
      <Empty icon={IconMessages} title="No conversation">
        The agent’s messages and tool calls appear here as it reports them.
      </Empty>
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
