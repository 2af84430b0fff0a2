import { useDisclosure } from '@mantine/hooks';
import { MANIFEST_STATUSES, type Manifest } from '@signalbox/contracts';
import { IconFileCertificate, IconFilterOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { optionsOfEnum } from '../../../lib/options.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable, type Column } from '../../../ui/data-table.tsx';
import { NewButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { bindFilters } from '../../../ui/filters/bind-filters.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { Page, Toolbar } from '../../../ui/page.tsx';
import { PagedList } from '../../../ui/paged-list.tsx';
import { Absent, StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { useCan } from '../../access/index.ts';
import { useAgentOptions } from '../../agents/index.ts';
import type { ManifestListSearch } from '../search.ts';
import { manifestsQuery } from './api.ts';
import { MANIFEST_LOOKS } from './looks.ts';
import { RegisterDialog } from './register-dialog.tsx';

const SMALL_MANIFEST = `{
  "agent": { "id": "billing", "name": "Billing agent" },
  "capabilities": { "requested": ["invoice:read", "invoice:void"] },
  "constraints": {
    "max_actions_per_hour": 60,
    "require_human_approval": ["invoice:void"]
  }
}`;

const COLUMNS: Column<Manifest>[] = [
  {
    header: 'Agent',
    kind: 'main',
    cell: ({ id, agentName }) => (
      <TextLink to="/manifests/$id" params={{ id }} fw={500}>
        {agentName}
      </TextLink>
    ),
  },
  { header: 'Version', kind: 'number', cell: ({ version }) => version },
  { header: 'Status', cell: ({ status }) => <StatusBadge {...MANIFEST_LOOKS[status]} /> },
  {
    header: 'Capabilities',
    kind: 'number',
    secondary: true,
    cell: ({ terms }) => terms.capabilities.length,
  },
  {
    header: 'Need approval',
    kind: 'number',
    secondary: true,
    cell: ({ terms }) => terms.requiredApprovals.length || <Absent />,
  },
  {
    header: 'Not enforced',
    kind: 'number',
    secondary: true,
    cell: ({ notEnforced }) => notEnforced.length || <Absent />,
  },
  {
    header: 'Registered',
    secondary: true,
    cell: ({ registeredAt }) => <TimeAgo time={registeredAt} />,
  },
  { header: 'By', secondary: true, cell: ({ registeredBy }) => registeredBy },
];

export function ManifestList({ search, onSearch }: SearchProps<ManifestListSearch>): ReactNode {
  const query = useQuery(manifestsQuery(search));
  const agents = useAgentOptions();
  const navigate = useNavigate();
  const [isRegistering, { open, close }] = useDisclosure();
  const register = useCan('rules:manage') && (
    <NewButton onClick={open}>Register a manifest</NewButton>
  );
  const bind = bindFilters(search, (change) => onSearch({ ...change, page: undefined }));

  const empty =
    (search.agentId ?? search.status) ? (
      <Empty icon={IconFilterOff} title="No manifest matches">
        Clear a filter to see more.
      </Empty>
    ) : (
      <Empty
        icon={IconFileCertificate}
        title="No manifests yet"
        action={register}
        snippet={SMALL_MANIFEST}
      >
        In a UAPK manifest an agent declares the tools it needs, its limits, and what a person must
        approve. Once it is reviewed and activated, the agent is held to it.
      </Empty>
    );

  return (
    <Page title="Manifests" actions={register}>
      <Toolbar>
        <ChoiceFilter label="Agent" options={agents} {...bind('agentId')} />
        <ChoiceFilter
          label="Status"
          options={optionsOfEnum(MANIFEST_STATUSES)}
          {...bind('status')}
        />
      </Toolbar>
      <PagedList
        label="Manifests list"
        query={query}
        idOf={byId}
        page={search.page}
        onPage={(page) => onSearch({ page })}
        empty={empty}
      >
        {(rows) => (
          <DataTable
            label="Manifests"
            columns={COLUMNS}
            rows={rows}
            idOf={byId}
            onOpen={({ id }) => void navigate({ to: '/manifests/$id', params: { id } })}
          />
        )}
      </PagedList>
      {isRegistering && <RegisterDialog onClose={close} />}
    </Page>
  );
}
