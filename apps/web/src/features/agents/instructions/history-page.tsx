import { NavLink } from '@mantine/core';
import type { Agent, InstructionVersionSummary } from '@signalbox/contracts';
import { IconCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Loaded, LoadedItem } from '../../../ui/loaded.tsx';
import { Page, ScrollRegion } from '../../../ui/page.tsx';
import { SplitView } from '../../../ui/split-view.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { agentsQuery } from '../api.ts';
import { versionQuery, versionsQuery } from './api.ts';
import type { HistorySearch } from './search.ts';
import { Provenance, VersionView } from './version-view.tsx';

type ViewProps = SearchProps<HistorySearch>;

export function InstructionHistory({ id, ...view }: ViewProps & { id: string }): ReactNode {
  return (
    <LoadedItem query={useQuery(agentsQuery)} id={id} what="agent">
      {(agent) => <History agent={agent} {...view} />}
    </LoadedItem>
  );
}

function History({ agent, search, onSearch }: ViewProps & { agent: Agent }): ReactNode {
  const chosen = search.version ?? agent.instructionsVersion;
  const versions = useQuery(versionsQuery(agent.id));
  const shown = useQuery(versionQuery(agent.id, chosen));
  const open = (version: number | undefined) => onSearch({ version, against: undefined });

  const entryOf = (summary: InstructionVersionSummary): ReactNode => (
    <NavLink
      key={summary.version}
      component="button"
      px="var(--gutter)"
      bg={summary.version === chosen ? 'var(--surface-selected)' : undefined}
      aria-current={summary.version === chosen}
      label={`Version ${summary.version}`}
      description={<Provenance version={summary} />}
      rightSection={
        summary.version === agent.instructionsVersion && (
          <StatusBadge label="Current" tone="neutral" icon={IconCheck} />
        )
      }
      onClick={() => open(summary.version)}
    />
  );

  return (
    <Page
      title="Instructions"
      parent={
        <TextLink to="/agents/$id" params={{ id: agent.id }}>
          {agent.name}
        </TextLink>
      }
    >
      <SplitView
        emphasis="detail"
        list={
          <ScrollRegion label="Versions">
            <Loaded query={versions}>{(all) => all.map((summary) => entryOf(summary))}</Loaded>
          </ScrollRegion>
        }
        detail={
          <ScrollRegion label="The chosen version" prose>
            <Loaded query={shown}>
              {(version) => (
                <VersionView
                  agent={agent}
                  version={version}
                  against={search.against}
                  onCompare={(against) => onSearch({ against })}
                  onRestored={open}
                />
              )}
            </Loaded>
          </ScrollRegion>
        }
        isDetailOpen={search.version !== undefined}
        backLabel="Versions"
        onBack={() => open(undefined)}
      />
    </Page>
  );
}
