import { Autocomplete, NativeSelect, SimpleGrid, Textarea } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { REASONING_EFFORTS } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import { optionsByName } from '../../../lib/options.ts';
import { TextLink } from '../../../ui/link.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { useCan } from '../../access/index.ts';
import { providerModelsQuery, providersQuery } from '../../models/index.ts';
import { isAssistant } from '../assistant.ts';
import { TeamFields } from '../teams/team-fields.tsx';
import type { AgentValues } from './agent-values.ts';
import { LimitFields } from './limit-fields.tsx';
import { ToolPicker } from './tool-picker.tsx';

interface FieldsProps {
  fields: UseFormReturnType<AgentValues>;
}

const THINKING_OPTIONS = [
  { value: '', label: "The model's default" },
  ...REASONING_EFFORTS.map((value) => ({ value, label: humanize(value) })),
];

/** The settings of an agent that Signalbox runs itself. */
export function HostedFields({ fields }: FieldsProps): ReactNode {
  const { getInputProps } = fields;

  return (
    <>
      <Section title="Behaviour">
        <ModelFields fields={fields} />
        <Textarea
          label="Instructions"
          autosize
          minRows={6}
          maxRows={24}
          {...getInputProps('instructions')}
        />
        <ToolPicker description="The agent can call only these." {...getInputProps('tools')} />
      </Section>
      <TeamFields fields={fields} />
      <LimitFields fields={fields} />
    </>
  );
}

function ModelFields({ fields }: FieldsProps): ReactNode {
  const enabled = useCan('models:manage');
  const { data: providers } = useQuery({ ...providersQuery, enabled });
  const { data: test } = useQuery({
    ...providerModelsQuery(fields.values.providerId || null),
    enabled,
  });
  const isOptional = isAssistant(fields.values);
  const hasNone = isOptional && fields.values.providerId === '';

  return (
    <>
      {providers?.length === 0 && (
        <Notice
          tone="active"
          action={
            <TextLink to="/providers" search={{ edit: 'new' }}>
              Connect one
            </TextLink>
          }
        >
          {isOptional
            ? 'For written answers the assistant needs a model provider, and there is none yet.'
            : 'An agent needs a model provider, and there is none yet.'}
        </Notice>
      )}
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        <NativeSelect
          label="Provider"
          data={[
            { value: '', label: isOptional ? 'None: quote the manual' : 'Choose…' },
            ...optionsByName(providers),
          ]}
          {...fields.getInputProps('providerId')}
        />
        <Autocomplete
          label="Model"
          description={test?.ok === false && 'The provider listed no models. Type the name.'}
          data={[...new Set(test?.models)]}
          limit={100}
          disabled={hasNone}
          {...fields.getInputProps('model')}
          {...(hasNone && { value: '' })}
        />
        <NativeSelect
          label="Thinking"
          data={THINKING_OPTIONS}
          disabled={hasNone}
          {...fields.getInputProps('reasoning')}
        />
      </SimpleGrid>
    </>
  );
}
