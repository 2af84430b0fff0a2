import { Button, Group } from '@mantine/core';
import { isLive, type Agent, type SessionView } from '@signalbox/contracts';
import { IconMessage } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { ScrollRegion, Toolbar } from '../../../ui/page.tsx';
import { Labels, useMe } from '../../access/index.ts';
import { InlineApproval } from '../../approvals/index.ts';
import { useIsStopped } from '../../brakes/index.ts';
import {
  Conversation,
  sessionQuery,
  SessionStatusBadge,
  TerminateButton,
  useSessionFeed,
  WithheldContent,
} from '../../ledger/index.ts';
import { startRun } from '../api.ts';
import { isAssistant } from '../assistant.ts';
import { AssistantWelcome } from './assistant-welcome.tsx';
import classes from './chat.module.css';
import { Composer } from './composer.tsx';

interface ChatPanelProps {
  agent: Agent;
  sessionId: string | undefined;
  onSession: (sessionId: string | undefined) => void;
}

/** A real session: what is tried here is recorded, gated and billed like any other run. */
export function ChatPanel({ agent, sessionId, onSession }: ChatPanelProps): ReactNode {
  const me = useMe();
  const isStopped = useIsStopped();
  const query = useQuery({ ...sessionQuery(sessionId ?? ''), enabled: sessionId !== undefined });
  const session = query.data;
  const heldBecause = whyHeld(agent, isStopped);

  async function send(message: string): Promise<void> {
    const run = await startRun(agent.id, { message, sessionId });
    if (run.sessionId !== sessionId) onSession(run.sessionId);
  }

  const welcome = isAssistant(agent) ? (
    <ScrollRegion label="Example questions">
      <AssistantWelcome agent={agent} isHeld={heldBecause !== undefined} send={send} />
    </ScrollRegion>
  ) : (
    <Empty icon={IconMessage} title={`Try ${agent.name}`}>
      Runs here are real: tools are called, gates apply, and the session is recorded.
    </Empty>
  );

  return (
    <>
      {sessionId !== undefined && (
        <ChatHeader session={session} onNewChat={() => onSession(undefined)} />
      )}
      <div className={classes.transcript}>
        {sessionId === undefined ? (
          welcome
        ) : (
          <Loaded query={query}>
            {(loaded) =>
              loaded.withheld ? (
                <WithheldContent session={loaded} />
              ) : (
                <Transcript key={loaded.id} session={loaded} />
              )
            }
          </Loaded>
        )}
      </div>
      <Composer
        label={`Message ${agent.name}`}
        isBusy={sessionId !== undefined && (!session || isLive(session.status))}
        closedBecause={heldBecause ?? (session && whyClosed(session, me.id))}
        send={send}
      />
    </>
  );
}

function ChatHeader({
  session,
  onNewChat,
}: {
  session: SessionView | undefined;
  onNewChat: () => void;
}): ReactNode {
  return (
    <Toolbar>
      {session && (
        <>
          <SessionStatusBadge status={session.status} />
          <TextLink to="/sessions/$id" params={{ id: session.id }}>
            Open the session
          </TextLink>
          <Labels labels={session.labels} />
        </>
      )}
      <Group gap="xs" ml="auto">
        {session && <TerminateButton session={session} />}
        <Button variant="default" onClick={onNewChat}>
          New chat
        </Button>
      </Group>
    </Toolbar>
  );
}

function Transcript({ session }: { session: SessionView }): ReactNode {
  return (
    <Conversation
      session={session}
      feed={useSessionFeed(session.id)}
      fromEnd
      renderApproval={(id) => <InlineApproval id={id} sessionId={session.id} />}
    />
  );
}

function whyHeld(agent: Agent, isStopped: boolean): string | undefined {
  if (isStopped) return 'Nothing runs until the emergency stop is lifted.';
  return agent.paused ? 'This agent is paused.' : undefined;
}

function whyClosed(session: SessionView, myId: string): string | undefined {
  if (session.status === 'TERMINATED') return 'This session was terminated. Start a new chat.';
  if (session.withheld) return 'This session is withheld. Start a new chat.';
  return session.userId === myId ? undefined : 'Only its own user can continue this session.';
}
