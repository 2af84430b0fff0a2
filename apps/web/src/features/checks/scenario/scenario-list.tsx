import { Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { countCells, type Scenario, type Suite } from '@signalbox/contracts';
import { IconMessageQuestion } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../../lib/format.ts';
import type { SearchProps } from '../../../lib/search-params.ts';
import { DataTable, type Column } from '../../../ui/data-table.tsx';
import { DestroyButton } from '../../../ui/destroy-button.tsx';
import { SidePanel } from '../../../ui/dialog.tsx';
import { NewButton, OpenButton } from '../../../ui/editing.tsx';
import { Empty } from '../../../ui/empty.tsx';
import { ScrollRegion, Toolbar } from '../../../ui/page.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { useCan } from '../../access/index.ts';
import { addScenario, updateSuite } from '../api.ts';
import type { SuiteSearch } from '../search.ts';
import { describeChecks } from '../wording.ts';
import { ScenarioForm } from './scenario-form.tsx';
import { NEW_SCENARIO } from './scenario-values.ts';

export function ScenarioList(props: SearchProps<SuiteSearch> & { suite: Suite }): ReactNode {
  const { suite, search, onSearch } = props;
  const { id, scenarios } = suite;
  const canManage = useCan('checks:manage');
  const [isAdding, adding] = useDisclosure();
  const edit = canManage ? ({ name }: Scenario) => onSearch({ scenario: name }) : undefined;
  const edited = canManage && scenarios.find(({ name }) => name === search.scenario);
  const stopEditing = (): void => onSearch({ scenario: undefined });

  function startAdding(): void {
    // The usual tab changes with the first scenario.
    onSearch({ tab: 'scenarios' }, { replace: true });
    adding.open();
  }
  const add = canManage && <NewButton onClick={startAdding}>New scenario</NewButton>;

  return (
    <>
      {scenarios.length > 0 && (add || suite.description) && (
        <Toolbar>
          <Text c="dimmed" flex={1}>
            {suite.description}
          </Text>
          {add}
        </Toolbar>
      )}
      <ScrollRegion label="List of scenarios">
        {scenarios.length > 0 ? (
          <DataTable
            label="Scenarios"
            columns={columnsOf(suite, edit)}
            rows={scenarios}
            idOf={({ name }) => name}
            onOpen={edit}
          />
        ) : (
          <Empty icon={IconMessageQuestion} title="No scenarios yet" action={add}>
            A scenario is a question, and what its answer must and must not have. You can also save
            any session as one.
          </Empty>
        )}
      </ScrollRegion>
      {isAdding && (
        <SidePanel title="New scenario" onClose={adding.close}>
          <ScenarioForm
            scenario={NEW_SCENARIO}
            choices={suite}
            submitLabel="Add scenario"
            save={(scenario) => addScenario(id, { scenario, targets: [], sources: [] })}
            onClose={adding.close}
          />
        </SidePanel>
      )}
      {edited && (
        <SidePanel key={edited.name} title={`Edit ${edited.name}`} onClose={stopEditing}>
          <ScenarioForm
            scenario={edited}
            choices={suite}
            submitLabel="Save"
            save={(scenario) =>
              updateSuite(id, { scenarios: scenarios.with(scenarios.indexOf(edited), scenario) })
            }
            onClose={stopEditing}
          />
        </SidePanel>
      )}
    </>
  );
}

function columnsOf(suite: Suite, edit?: (scenario: Scenario) => void): Column<Scenario>[] {
  const remove: Column<Scenario> = {
    header: 'Actions',
    kind: 'actions',
    cell: ({ name }) => (
      <DestroyButton
        inRow
        name={name}
        consequence="Earlier runs keep its results."
        destroy={async () => {
          const scenarios = suite.scenarios.filter((each) => each.name !== name);
          await updateSuite(suite.id, { scenarios });
        }}
      />
    ),
  };

  return [
    {
      header: 'Scenario',
      kind: 'main',
      cell: (scenario) => (
        <>
          {edit ? (
            <OpenButton onClick={() => edit(scenario)}>{scenario.name}</OpenButton>
          ) : (
            scenario.name
          )}
          <Text size="xs" c="dimmed" truncate title={scenario.prompt}>
            {scenario.prompt}
          </Text>
        </>
      ),
    },
    {
      header: 'Checks',
      kind: 'wrap',
      secondary: true,
      cell: (scenario) => <Tags values={describeChecks(scenario)} />,
    },
    {
      header: 'Cells',
      kind: 'number',
      cell: (scenario) => formatCount(countCells({ ...suite, scenarios: [scenario] })),
    },
    ...(edit ? [remove] : []),
  ];
}
