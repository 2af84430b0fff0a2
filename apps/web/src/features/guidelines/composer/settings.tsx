import { MultiSelect, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { DEFAULT_TITLE, dimensionsOf, stacksOf } from '@signalbox/contracts';
import { useState, type ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import { valuesOf } from '../wording.ts';
import { withLibraries } from './address.ts';
import type { Composing } from './composing.ts';

export function Situation({ all, outline, choices, composition, onChoose }: Composing): ReactNode {
  const stacks = stacksOf(all);
  const inForce = new Map(Object.entries(composition.dimensions));

  return (
    <Stack gap="sm">
      <SimpleGrid cols={2} verticalSpacing="sm">
        <TypedInput
          label="Title"
          placeholder={DEFAULT_TITLE}
          maxLength={200}
          value={choices.title}
          onChange={(title) => onChoose({ ...choices, title }, { replace: true })}
        />
        {stacks.length > 0 && (
          <NativeSelect
            label="Stack"
            data={[{ value: '', label: 'Any' }, ...stacks]}
            value={composition.stack ?? ''}
            onChange={(event) => onChoose({ ...choices, stack: event.currentTarget.value })}
          />
        )}
        {Array.from(dimensionsOf(all, outline), ([name, values]) => (
          <NativeSelect
            key={name}
            label={name}
            data={[{ value: '', label: 'Not chosen' }, ...values]}
            value={inForce.get(name) ?? ''}
            onChange={({ currentTarget: { value } }) =>
              onChoose({ ...choices, dimensions: { ...choices.dimensions, [name]: value } })
            }
          />
        ))}
      </SimpleGrid>
      <MultiSelect
        label="Whole libraries"
        placeholder={
          choices.libraries.length === 0 ? 'None: tick single guidelines below' : undefined
        }
        data={valuesOf(all, 'library')}
        value={choices.libraries}
        onChange={(libraries) => onChoose(withLibraries(choices, libraries, all))}
      />
    </Stack>
  );
}

export function Variables({ choices, composition, onChoose }: Composing): ReactNode {
  if (composition.variables.length === 0) return null;

  function set(name: string, text: string): void {
    const others = Object.entries(choices.variables).filter(([other]) => other !== name);
    const variables = Object.fromEntries(text === '' ? others : [...others, [name, text]]);
    onChoose({ ...choices, variables }, { replace: true });
  }

  return (
    <Section title="Variables" hint="An empty one takes its default.">
      <SimpleGrid cols={2} verticalSpacing="sm">
        {composition.variables.map((variable) => (
          <TypedInput
            key={variable.name}
            label={variable.name}
            placeholder={variable.default}
            maxLength={2000}
            value={variable.value}
            onChange={(text) => set(variable.name, text)}
          />
        ))}
      </SimpleGrid>
    </Section>
  );
}

interface TypedInputProps {
  label: string;
  placeholder: string;
  maxLength: number;
  value: string;
  onChange: (text: string) => void;
}

/** What is typed runs ahead of the address, and gives way to it when the field loses focus. */
function TypedInput({ value, onChange, ...input }: TypedInputProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);

  return (
    <TextInput
      {...input}
      value={typed ?? value}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        onChange(currentTarget.value);
      }}
      onBlur={() => setTyped(null)}
    />
  );
}
