import {
  Autocomplete,
  Button,
  Group,
  NativeSelect,
  SegmentedControl,
  SimpleGrid,
  Stack,
  Text,
  Textarea,
} from '@mantine/core';
import { tryRulesSchema, type JsonObject, type PolicyDecision } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { useApiForm } from '../../../../lib/use-api-form.ts';
import { Failure } from '../../../../ui/notice.tsx';
import { useAgentOptions } from '../../../agents/index.ts';
import classes from '../../policy.module.css';
import { readObject } from '../../read-json.ts';
import { tryRules } from '../api.ts';
import type { Draft } from '../form/draft.ts';
import type { ExampleCall } from '../templates/templates.ts';
import { useToolNames } from '../use-tool-names.ts';
import { DecisionView } from './decision-view.tsx';
import { EMPTY_CALL } from './example.ts';

type Scope = 'draft' | 'policy';

const SCOPES: { value: Scope; label: string }[] = [
  { value: 'draft', label: 'This rule' },
  { value: 'policy', label: 'Whole policy' },
];

const SCOPE_HINTS: Record<Scope, string> = {
  draft: 'Asks this rule alone, as it stands, whether saved or not.',
  policy: 'Asks every saved rule that is on, and the manifest of the agent.',
};

interface Trial {
  /** What was asked, which tells when the answer has gone stale. */
  question: string;
  input: JsonObject;
  decision: PolicyDecision;
}

interface TryPanelProps {
  /** Without one, only the policy in force can be tried. */
  draft?: Draft;
  example?: ExampleCall;
}

export function TryPanel({ draft, example = EMPTY_CALL }: TryPanelProps): ReactNode {
  const [scope, setScope] = useState<Scope>(draft ? 'draft' : 'policy');
  const [trial, setTrial] = useState<Trial>();
  const tried = scope === 'draft' ? draft : undefined;

  const form = useApiForm({
    initialValues: { ...example, agentId: '' },
    schema: tryRulesSchema,
    toRequest: ({ tool, input, agentId }) => ({
      tool,
      input: readObject(input).value,
      agentId: agentId || undefined,
    }),
    check: ({ input }) => {
      const { problem } = readObject(input);
      return problem ? [{ path: 'input', message: problem }] : [];
    },
    send: async (call): Promise<Trial> => {
      setTrial(undefined);
      const asked = question;
      const decision = await (tried?.send((rule) => tryRules({ ...call, rule })) ?? tryRules(call));
      return { question: asked, input: call.input, decision };
    },
    onDone: setTrial,
  });
  const { getInputProps, values } = form.fields;
  const question: string = JSON.stringify([values, tried?.fingerprint]);

  return (
    <Stack gap="lg">
      <form
        noValidate
        onSubmit={form.submit}
        onKeyDownCapture={(event) => {
          if (event.key === 'Enter' && (event.metaKey || event.ctrlKey)) form.submit(event);
        }}
      >
        <Stack gap="sm">
          <Text c="dimmed">
            {SCOPE_HINTS[scope]} The call counts as the first of a session, and is neither run nor
            recorded.
          </Text>
          <SimpleGrid cols={2} spacing="xs">
            <Autocomplete label="Tool" data={useToolNames()} limit={8} {...getInputProps('tool')} />
            <NativeSelect
              label="Agent"
              data={[{ value: '', label: 'None' }, ...useAgentOptions()]}
              {...getInputProps('agentId')}
            />
          </SimpleGrid>
          <Textarea
            label="Input as JSON"
            classNames={{ input: classes.code }}
            spellCheck={false}
            autoCapitalize="off"
            autosize
            minRows={4}
            maxRows={14}
            {...getInputProps('input')}
          />
          <Group justify={draft ? 'space-between' : 'flex-end'}>
            {draft && (
              <SegmentedControl
                size="xs"
                aria-label="What to ask"
                data={SCOPES}
                value={scope}
                onChange={setScope}
              />
            )}
            <Button type="submit" variant="light" size="sm" loading={form.isSending}>
              Try the call
            </Button>
          </Group>
          <Failure message={form.failure} />
        </Stack>
      </form>
      {trial && <DecisionView {...trial} isStale={trial.question !== question} />}
    </Stack>
  );
}
