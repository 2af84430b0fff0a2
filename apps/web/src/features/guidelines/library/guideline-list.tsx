import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { sectionsOf, type Guideline } from '@signalbox/contracts';
import { IconZoomQuestion } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { pageOf } from '../../../lib/queries.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { byId, DataTable, type Column } from '../../../ui/data-table.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { bindFilters } from '../../../ui/filters/bind-filters.ts';
import { ChoiceFilter } from '../../../ui/filters/choice-filter.tsx';
import { SearchBox } from '../../../ui/filters/search-box.tsx';
import { ButtonLink, TextLink } from '../../../ui/link.tsx';
import { Page, ScrollRegion, Toolbar } from '../../../ui/page.tsx';
import { Pager } from '../../../ui/paged-list.tsx';
import { useCan } from '../../access/index.ts';
import { AgentTabs } from '../../agents/index.ts';
import { LoadedLibrary, NewGuidelineButton, type Library } from '../loaded-library.tsx';
import type { LibrarySearch } from '../search.ts';
import { describeMatch, valuesOf } from '../wording.ts';
import { OutlineDialog } from './outline-dialog.tsx';

const COLUMNS: Column<Guideline>[] = [
  {
    header: 'Name',
    kind: 'wrap',
    cell: ({ id, name }) => (
      <TextLink to="/agents/_guidelines/$id" params={{ id }} fw={500}>
        {name}
      </TextLink>
    ),
  },
  { header: 'Section', kind: 'wrap', cell: ({ section }) => section },
  { header: 'Says', kind: 'main', secondary: true, cell: ({ lines }) => lines.join(' ') },
  { header: 'Applies', kind: 'wrap', secondary: true, cell: describeUse },
  { header: 'Library', secondary: true, cell: ({ library }) => library },
  { header: 'Weight', kind: 'number', secondary: true, cell: ({ weight }) => weight },
];

export function GuidelineList(view: SearchProps<LibrarySearch>): ReactNode {
  const actions = (
    <>
      {useCan('tools:manage') && (
        <ButtonLink to="/tools/imports/new" variant="default">
          Import
        </ButtonLink>
      )}
      <NewGuidelineButton>New guideline</NewGuidelineButton>
    </>
  );

  return (
    <Page title="Guidelines" actions={actions}>
      <AgentTabs />
      <LoadedLibrary>{(library) => <Table {...library} {...view} />}</LoadedLibrary>
    </Page>
  );
}

function Table({
  all,
  outline,
  search,
  onSearch,
}: Library & SearchProps<LibrarySearch>): ReactNode {
  const navigate = useNavigate();
  const canManage = useCan('agents:manage');
  const [isArranging, arranging] = useDisclosure();
  const bind = bindFilters(search, (change) => onSearch({ ...change, page: undefined }));
  const sections = sectionsOf(all, outline);
  const rankOf = ({ section }: Guideline) => sections.indexOf(section);
  const found = all
    .filter((guideline) => isFound(guideline, search))
    .toSorted((a, b) => rankOf(a) - rankOf(b) || a.weight - b.weight);
  const list = pageOf(found, search.page);

  return (
    <>
      <Toolbar>
        <SearchBox label="Search names, lines and tags" {...bind('q')} />
        <ChoiceFilter
          label="Library"
          options={optionsOf(valuesOf(all, 'library'))}
          {...bind('library')}
        />
        <ChoiceFilter label="Section" options={optionsOf(sections)} {...bind('section')} />
        {canManage && (
          <Button variant="default" ml="auto" onClick={arranging.open}>
            Order and defaults
          </Button>
        )}
      </Toolbar>
      <ScrollRegion label="Guidelines list">
        {found.length > 0 ? (
          <DataTable
            label="Guidelines"
            columns={COLUMNS}
            rows={list.content}
            idOf={byId}
            onOpen={({ id }) => void navigate({ to: '/agents/_guidelines/$id', params: { id } })}
          />
        ) : (
          <Empty icon={IconZoomQuestion} title="No guideline matches">
            Try other words, or clear a filter.
          </Empty>
        )}
      </ScrollRegion>
      <Pager list={list} page={search.page} onPage={(page) => onSearch({ page })} />
      {isArranging && <OutlineDialog all={all} outline={outline} onClose={arranging.close} />}
    </>
  );
}

function isFound(guideline: Guideline, search: LibrarySearch): boolean {
  const { q = '', library = guideline.library, section = guideline.section } = search;
  const texts = [guideline.name, ...guideline.lines, ...guideline.tags];
  return (
    library === guideline.library &&
    section === guideline.section &&
    texts.some((text) => text.toLowerCase().includes(q.toLowerCase()))
  );
}

function describeUse(guideline: Guideline): string {
  const { match, scope } = guideline;
  const conditions = [
    ...(Object.keys(match).length > 0 ? [`If ${describeMatch(guideline)}`] : []),
    ...(scope === null ? [] : [`In ${scope}`]),
  ];
  return conditions.join(' · ') || 'Always';
}

function optionsOf(values: string[]): { value: string; label: string }[] {
  return values.map((value) => ({ value, label: value }));
}
