import { Autocomplete, TagsInput, TextInput } from '@mantine/core';
import { dimensionsOf } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Section } from '../../../ui/section.tsx';
import type { Library } from '../loaded-library.tsx';
import { valuesOf } from '../wording.ts';
import { Rows, type Fields } from './rows.tsx';

/** Where a guideline applies, and what it has to do with files and with other guidelines. */
export function ReachFields({ fields, all, outline }: Library & { fields: Fields }): ReactNode {
  const { name: ownName, match } = fields.getValues();
  const dimensions = dimensionsOf(all, outline);
  const others = valuesOf(all, 'name').filter((name) => name !== ownName);

  return (
    <>
      <Section
        title="Match"
        hint="It applies when every dimension here has one of its values. With none, it always applies."
      >
        <Rows fields={fields} path="match" noun="dimension" blank={{ name: '', value: [] }}>
          {(path, number) => (
            <>
              <Autocomplete
                flex="1 1 8rem"
                aria-label={`Name of dimension ${number}`}
                placeholder="Dimension, such as audience"
                data={[...dimensions.keys()]}
                {...fields.getInputProps(`${path}.name`)}
              />
              <TagsInput
                flex="2 1 12rem"
                aria-label={`Values of dimension ${number}`}
                placeholder="Add a value"
                data={dimensions.get(match[number - 1]?.name ?? '')}
                {...fields.getInputProps(`${path}.value`)}
              />
            </>
          )}
        </Rows>
      </Section>
      <Section title="Files" hint="For a convention of a code base, and what to read with it.">
        <TextInput
          label="Path scope (optional)"
          description="* stays within a folder and ** crosses folders. A lone * is every path."
          placeholder="src/**/*.ts"
          {...fields.getInputProps('scope')}
        />
        <Rows fields={fields} path="docs" noun="linked document" blank={{ source: '', paths: [] }}>
          {(path, number) => (
            <>
              <TextInput
                flex="1 1 8rem"
                aria-label={`Source of document ${number}`}
                placeholder="Name of a source"
                {...fields.getInputProps(`${path}.source`)}
              />
              <TagsInput
                flex="2 1 12rem"
                aria-label={`Paths of document ${number}`}
                placeholder="Add a path (optional)"
                {...fields.getInputProps(`${path}.paths`)}
              />
            </>
          )}
        </Rows>
      </Section>
      <Section title="Other guidelines">
        <TagsInput
          label="Conflicts with"
          description="The composer warns when both are chosen. One of the two saying so is enough."
          splitChars={[]}
          limit={50}
          data={others}
          {...fields.getInputProps('conflictsWith')}
        />
        <Rows
          fields={fields}
          path="relations"
          noun="relation"
          blank={{ target: '', description: '' }}
        >
          {(path, number) => (
            <>
              <Autocomplete
                flex="1 1 8rem"
                aria-label={`Guideline of relation ${number}`}
                placeholder="Guideline"
                limit={50}
                data={others}
                {...fields.getInputProps(`${path}.target`)}
              />
              <TextInput
                flex="2 1 12rem"
                aria-label={`Description of relation ${number}`}
                placeholder="How it relates (optional)"
                {...fields.getInputProps(`${path}.description`)}
              />
            </>
          )}
        </Rows>
      </Section>
    </>
  );
}
