import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { isLive } from '@signalbox/contracts';
import {
  IconDownload,
  IconMessages,
  IconPlayerStop,
  IconSearch,
  IconUpload,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ButtonLink } from '../../../ui/link.tsx';
import { Page } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { useCan } from '../../access/index.ts';
import { bulkExportUrl, sessionsQuery, toFilters } from '../api.ts';
import type { SessionListSearch } from '../search.ts';
import { ImportDialog } from './import-dialog.tsx';
import { linkTo, SESSION_COLUMNS } from './session-columns.tsx';
import { SessionFilters, type FilterChoices } from './session-filters.tsx';
import { TerminateMatchesDialog } from './terminate-matches-dialog.tsx';

export function SessionList(props: SearchProps<SessionListSearch> & FilterChoices): ReactNode {
  const { search, onSearch, agents } = props;
  const sessions = useQuery(sessionsQuery(search));
  const navigate = useNavigate();
  const canImport = useCan('sessions:import');
  const canExport = useCan('sessions:export');
  const canTerminate = useCan('sessions:terminate');
  const [isTerminating, terminateDialog] = useDisclosure();
  const [isImporting, importDialog] = useDisclosure();
  const isFiltered = Object.values(toFilters(search)).some((value) => value !== undefined);

  const actions = (
    <>
      {canTerminate && isLive(search.status ?? 'RUNNING') && (
        <Button
          variant="default"
          leftSection={<IconPlayerStop size={15} />}
          onClick={terminateDialog.open}
        >
          {isFiltered ? 'Terminate all that match' : 'Terminate all'}
        </Button>
      )}
      {canImport && (
        <Button
          variant="default"
          leftSection={<IconUpload size={15} />}
          onClick={importDialog.open}
        >
          Import
        </Button>
      )}
      {canExport && (
        <Button
          component="a"
          href={bulkExportUrl(search)}
          title="Leaves out any session that is withheld from you"
          download
          variant="default"
          leftSection={<IconDownload size={15} />}
        >
          {isFiltered ? 'Export matches' : 'Export all'}
        </Button>
      )}
    </>
  );

  return (
    <Page title="Sessions" actions={actions}>
      <SessionFilters {...props} />
      <PagedList
        label="Session list"
        query={sessions}
        idOf={byId}
        page={search.page}
        onPage={(page) => onSearch({ page })}
        empty={
          isFiltered || search.page ? <NoMatches /> : <NoSessions agentId={agents[0]?.value} />
        }
      >
        {(rows) => (
          <DataTable
            label="Sessions"
            columns={SESSION_COLUMNS}
            rows={rows}
            idOf={byId}
            onOpen={(session) => void navigate(linkTo(session))}
          />
        )}
      </PagedList>
      {isImporting && <ImportDialog agents={agents} onClose={importDialog.close} />}
      {isTerminating && (
        <TerminateMatchesDialog filter={toFilters(search)} onClose={terminateDialog.close} />
      )}
    </Page>
  );
}

function NoMatches(): ReactNode {
  return (
    <Empty
      icon={IconSearch}
      title="No sessions match"
      action={
        <ButtonLink to="/sessions" variant="default">
          Clear all filters
        </ButtonLink>
      }
    >
      Search takes words, "a phrase" and -excluded words.
    </Empty>
  );
}

function NoSessions({ agentId = 'AGENT_ID' }: { agentId?: string }): ReactNode {
  const canRun = useCan('agents:run');
  const snippet = [
    `curl ${window.location.origin}/api/v1/agents/${agentId}/runs`,
    '-H "Authorization: Bearer $SIGNALBOX_KEY"',
    '-H "Content-Type: application/json"',
    `-d '{"message": "Hello"}'`,
  ].join(' \\\n  ');

  return (
    <Empty
      icon={IconMessages}
      title="No sessions yet"
      action={canRun && <ButtonLink to="/agents">Try an agent</ButtonLink>}
      snippet={canRun ? snippet : undefined}
    >
      Every conversation with an agent is recorded here, with its tool calls and cost.
    </Empty>
  );
}
