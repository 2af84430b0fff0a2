import { Box } from '@mantine/core';
import type { Session } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import { CopyableId } from '../../../ui/copy-button.tsx';
import { Fact, Facts } from '../../../ui/facts.tsx';
import { Absent } from '../../../ui/status-badge.tsx';
import { Elapsed, TimeAgo } from '../../../ui/time.tsx';
import { AgentLink } from '../agent-link.tsx';
import { FigureText } from '../figure-text.tsx';
import { ORIGIN_NAMES } from '../statuses.tsx';
import { describeCost, describeTokens } from '../totals.ts';

export function SessionFacts({ session }: { session: Session }): ReactNode {
  return (
    <Box px="var(--gutter)" pt="sm" pb={6}>
      <Facts layout="strip">
        <Fact label="Agent">
          <AgentLink session={session} />
        </Fact>
        <Fact label="User">{session.userName ?? <Absent />}</Fact>
        <Fact label="Origin" secondary>
          {ORIGIN_NAMES[session.origin]}
        </Fact>
        <Fact label="Started">
          <TimeAgo time={session.startedAt} />
        </Fact>
        {session.endedAt && (
          <Fact label="Ended" secondary>
            <TimeAgo time={session.endedAt} />
          </Fact>
        )}
        <Fact label="Duration">
          <Elapsed from={session.startedAt} to={session.endedAt} />
        </Fact>
        <Fact label="Turns" secondary>
          {formatCount(session.turns)}
        </Fact>
        <Fact label="Tokens">
          <FigureText figure={describeTokens(session)} />
        </Fact>
        <Fact label="Cost">
          <FigureText figure={describeCost(session)} />
        </Fact>
        <Fact label="Session">
          <CopyableId label="session id" text={session.id} />
        </Fact>
      </Facts>
    </Box>
  );
}
