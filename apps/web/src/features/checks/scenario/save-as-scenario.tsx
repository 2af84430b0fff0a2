import { Button, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Scenario, ScenarioDraft, SessionView, Suite } from '@signalbox/contracts';
import { IconChecklist } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { ApiError } from '../../../lib/api.ts';
import { optionsByName } from '../../../lib/options.ts';
import { SidePanel } from '../../../ui/dialog.tsx';
import { Loaded } from '../../../ui/loaded.tsx';
import { LongText } from '../../../ui/long-text.tsx';
import { PlainText } from '../../../ui/markdown.tsx';
import { notify } from '../../../ui/notify.ts';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { addScenario, createSuite, draftQuery, suitesQuery } from '../api.ts';
import { ScenarioForm } from './scenario-form.tsx';

export function SaveAsScenario({ session }: { session: SessionView }): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  if (!useCan('checks:manage') || session.withheld) return null;

  return (
    <>
      <Button
        variant="default"
        leftSection={<IconChecklist size={15} aria-hidden />}
        onClick={open}
      >
        Save as scenario
      </Button>
      {isOpen && <Panel session={session} onClose={close} />}
    </>
  );
}

function Panel({ session, onClose }: { session: SessionView; onClose: () => void }): ReactNode {
  return (
    <SidePanel title="Save as scenario" onClose={onClose}>
      <Loaded query={useQuery(suitesQuery)}>
        {(suites) => <Draft session={session} suites={suites} onClose={onClose} />}
      </Loaded>
    </SidePanel>
  );
}

interface DraftProps {
  session: SessionView;
  suites: Suite[];
  onClose: () => void;
}

function Draft({ session, suites, onClose }: DraftProps): ReactNode {
  const navigate = useNavigate();
  const [suiteId, setSuiteId] = useState(
    suites.find(({ targets }) => targets.some(({ agentId }) => agentId === session.agentId))?.id,
  );
  const [name, setName] = useState(session.agentName);
  const [nameFault, setNameFault] = useState<string>();
  const suite = suites.find(({ id }) => id === suiteId);
  const query = useQuery(draftQuery({ sessionId: session.id, suiteId }));

  /** The form would show a fault in the suite's name beside the scenario's. */
  function rethrowAboutSuite(error: unknown): never {
    const fault =
      error instanceof ApiError && error.problem.errors?.find(({ path }) => path === 'name');
    if (!fault) throw error;
    setNameFault(fault.message);
    throw new Error('Give the new suite another name.');
  }

  async function save({ targets, sources }: ScenarioDraft, scenario: Scenario): Promise<void> {
    setNameFault(undefined);
    const saved = await (suite
      ? addScenario(suite.id, { scenario, targets, sources })
      : createSuite({ name, targets, sources, scenarios: [scenario] }).catch(rethrowAboutSuite));
    notify(`Saved ${scenario.name} in ${saved.name}`);
    await navigate({ to: '/checks/$id', params: { id: saved.id }, search: { tab: 'scenarios' } });
  }

  return (
    <Stack gap="xs">
      <NativeSelect
        label="Suite"
        data={[{ value: '', label: 'A new suite' }, ...optionsByName(suites)]}
        value={suiteId ?? ''}
        onChange={({ target }) => setSuiteId(target.value || undefined)}
      />
      {!suite && (
        <TextInput
          label="Name of the suite"
          value={name}
          error={nameFault}
          onChange={({ target }) => setName(target.value)}
        />
      )}
      <Loaded query={query}>
        {(draft) => (
          <ScenarioForm
            key={suiteId}
            scenario={draft.scenario}
            choices={{
              targets: [...(suite?.targets ?? []), ...draft.targets],
              sources: [...(suite?.sources ?? []), ...draft.sources],
              toolsets: suite?.toolsets ?? [],
            }}
            submitLabel="Save scenario"
            save={(scenario) => save(draft, scenario)}
            onClose={onClose}
          >
            {draft.answer && (
              <Section title="This session’s answer">
                <LongText text={draft.answer}>{(text) => <PlainText text={text} />}</LongText>
              </Section>
            )}
          </ScenarioForm>
        )}
      </Loaded>
    </Stack>
  );
}
