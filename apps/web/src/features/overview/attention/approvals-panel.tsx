import { Text } from '@mantine/core';
import type { Approval } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { Elapsed, TimeUntil } from '../../../ui/time.tsx';
import { Withheld } from '../../access/index.ts';
import { titleOf, onBehalfOf } from '../../approvals/index.ts';
import { headOfQueueQuery } from '../api.ts';
import { Panel } from '../panel.tsx';
import { RowLabel, Rows } from './rows.tsx';

export function ApprovalsPanel(): ReactNode {
  const queue = useQuery(headOfQueueQuery);

  return (
    <Panel
      title="Waiting for approval"
      count={queue.data?.totalElements}
      tone="waiting"
      actions={<TextLink to="/approvals">Open the queue</TextLink>}
    >
      <Loaded query={queue}>
        {({ content }) => (
          <Rows items={content} allClear="No request is waiting for a decision.">
            {(approval) => <Request approval={approval} />}
          </Rows>
        )}
      </Loaded>
    </Panel>
  );
}

function Request({ approval }: { approval: Approval }): ReactNode {
  const { id, priority, agentName, requestedAt, expiresAt } = approval;

  return (
    <>
      <RowLabel
        name={
          <TextLink to="/approvals" search={{ id }}>
            {titleOf(approval)}
          </TextLink>
        }
        detail={
          approval.withheld ? (
            <Withheld labels={approval.labels} />
          ) : (
            `${humanize(priority)} priority · ${agentName}${onBehalfOf(approval)}`
          )
        }
      />
      <div>
        <Text ta="right">
          waiting <Elapsed from={requestedAt} />
        </Text>
        {expiresAt && (
          <Text size="xs" c="dimmed" ta="right">
            times out <TimeUntil time={expiresAt} />
          </Text>
        )}
      </div>
    </>
  );
}
