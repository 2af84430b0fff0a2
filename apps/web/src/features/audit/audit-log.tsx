import type { AuditEvent } from '@signalbox/contracts';
import { IconHistory } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { optionsByName, type Option } from '../../lib/options.ts';
import { pageQuery } from '../../lib/queries.ts';
import { toTimeRange, type SearchProps } from '../../lib/search-params.ts';
import { DataTable, type Column } from '../../ui/data-table.tsx';
import { OpenButton } from '../../ui/editing.tsx';
import { Empty } from '../../ui/empty.tsx';
import { ChoiceFilter } from '../../ui/filters/choice-filter.tsx';
import { DayRangeFilter } from '../../ui/filters/form-filter.tsx';
import { Page, Toolbar } from '../../ui/page.tsx';
import { PagedList } from '../../ui/paged-list.tsx';
import { Absent } from '../../ui/status-badge.tsx';
import { TimeAgo } from '../../ui/time.tsx';
import { useCan, userNamesQuery } from '../access/index.ts';
import { AuditEventPanel } from './audit-event-panel.tsx';
import type { AuditSearch } from './audit-search.ts';
import { describeDetails } from './describe-details.ts';
import { actionOf, readableDetails } from './describe-event.ts';
import { PublicKeyButton, VerifyLedgerButton } from './ledger-proof.tsx';
import { useNames } from './use-names.ts';

const SUBJECTS: Option[] = [
  { value: 'agent', label: 'Agents' },
  { value: 'key', label: 'API keys' },
  { value: 'approval', label: 'Approvals' },
  { value: 'budget', label: 'Budgets' },
  { value: 'collection', label: 'Collections' },
  { value: 'document', label: 'Documents' },
  { value: 'emergency', label: 'Emergency stop' },
  { value: 'group', label: 'Groups' },
  { value: 'guideline', label: 'Guidelines' },
  { value: 'hold', label: 'Legal holds' },
  { value: 'manifest', label: 'Manifests' },
  { value: 'channel', label: 'Notification channels' },
  { value: 'price', label: 'Prices' },
  { value: 'provider', label: 'Providers' },
  { value: 'retention', label: 'Retention' },
  { value: 'role', label: 'Roles' },
  { value: 'rule', label: 'Rules' },
  { value: 'schedule', label: 'Schedules' },
  { value: 'knowledge', label: 'Searches as another user' },
  { value: 'settings', label: 'Settings' },
  { value: 'siem_stream', label: 'SIEM streams' },
  { value: 'sso', label: 'Single sign-on' },
  { value: 'tool', label: 'Tools' },
  { value: 'user', label: 'Users' },
  { value: 'workflow', label: 'Workflows' },
];

export function AuditLog({ search, onSearch }: SearchProps<AuditSearch>): ReactNode {
  const { type, actorId, page } = search;
  const events = useQuery(
    pageQuery<AuditEvent>('resources', '/audit', { type, actorId, page, ...toTimeRange(search) }),
  );
  const users = optionsByName(
    useQuery({ ...userNamesQuery, enabled: useCan('sessions:read') }).data,
  );
  const names = useNames(events.data?.content);
  const canVerify = useCan('ledger:verify');
  const filter = (change: AuditSearch): void => onSearch({ ...change, page: undefined });

  const opened = events.data?.content.find((event) => event.seq === search.event);
  const open = (event: AuditEvent): void => onSearch({ event: event.seq });

  const columns: Column<AuditEvent>[] = [
    { header: 'When', cell: (event) => <TimeAgo time={event.at} /> },
    { header: 'Who', secondary: true, cell: (event) => event.actor.name },
    {
      header: 'Action',
      cell: (event) => <OpenButton onClick={() => open(event)}>{actionOf(event)}</OpenButton>,
    },
    { header: 'Subject', kind: 'wrap', cell: (event) => event.data.name },
    {
      header: 'Details',
      kind: 'main',
      secondary: true,
      cell: (event) => <Absent>{describeDetails(readableDetails(event, names))}</Absent>,
    },
  ];

  return (
    <Page
      title="Audit log"
      actions={
        <>
          <PublicKeyButton />
          {canVerify && <VerifyLedgerButton />}
        </>
      }
    >
      <Toolbar>
        <ChoiceFilter
          label="Subject"
          options={SUBJECTS}
          value={type}
          onChange={(value) => filter({ type: value })}
        />
        <ChoiceFilter
          label="Who"
          options={users}
          value={actorId}
          onChange={(value) => filter({ actorId: value })}
        />
        <DayRangeFilter label="When" value={search} onChange={filter} />
      </Toolbar>
      <PagedList
        label="Audit events"
        query={events}
        idOf={seqOf}
        page={page}
        onPage={(turned) => onSearch({ page: turned })}
        empty={
          <Empty icon={IconHistory} title="No changes found">
            Every change to users, keys, agents, tools, providers and knowledge is recorded here.
          </Empty>
        }
      >
        {(rows) => (
          <DataTable label="Audit log" columns={columns} rows={rows} idOf={seqOf} onOpen={open} />
        )}
      </PagedList>
      {opened && (
        <AuditEventPanel
          event={opened}
          details={readableDetails(opened, names)}
          onClose={() => onSearch({ event: undefined })}
        />
      )}
    </Page>
  );
}

function seqOf(event: AuditEvent): number {
  return event.seq;
}
