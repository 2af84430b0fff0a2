import { Autocomplete, Box, Textarea, TextInput } from '@mantine/core';
import { stacksOf, undeclaredIn, type Guideline } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/notice.tsx';
import { Section } from '../../../ui/section.tsx';
import { toRequest } from './guideline-values.ts';
import { Rows, type Fields } from './rows.tsx';

/** What a guideline says. */
export function TextFields({ fields, all }: { fields: Fields; all: Guideline[] }): ReactNode {
  const { lines, stacks = {}, variables = {} } = toRequest(fields.getValues());
  const undeclared = undeclaredIn([...lines, ...Object.values(stacks).flat()], variables);

  return (
    <>
      <Section title="Lines" hint="Each becomes a bullet. Use Markdown, and {name} for a variable.">
        <Lines fields={fields} path="lines" noun="line" />
      </Section>
      <Section title="Variables" hint="The composer asks for each, and offers its default.">
        {undeclared.length > 0 && (
          <Notice tone="waiting">
            Without a variable of that name, this stays as text:{' '}
            {undeclared.map((name) => `{${name}}`).join(', ')}
          </Notice>
        )}
        <Rows
          fields={fields}
          path="variables"
          noun="variable"
          blank={{ name: undeclared[0] ?? '', value: '' }}
        >
          {(path, number) => (
            <>
              <TextInput
                flex="1 1 8rem"
                aria-label={`Name of variable ${number}`}
                placeholder="Name"
                {...fields.getInputProps(`${path}.name`)}
              />
              <TextInput
                flex="2 1 8rem"
                aria-label={`Default of variable ${number}`}
                placeholder="Default"
                {...fields.getInputProps(`${path}.value`)}
              />
            </>
          )}
        </Rows>
      </Section>
      <Section
        title="Variants by stack"
        hint="When its stack is chosen, a variant replaces the lines above."
      >
        <Rows fields={fields} path="stacks" noun="variant" blank={{ name: '', value: [''] }}>
          {(path, number) => (
            <>
              <Autocomplete
                flex="1 1 8rem"
                aria-label={`Stack of variant ${number}`}
                placeholder="Stack, such as python"
                data={stacksOf(all)}
                {...fields.getInputProps(`${path}.name`)}
              />
              <Box flex="3 1 16rem">
                <Lines fields={fields} path={`${path}.value`} noun="variant line" />
              </Box>
            </>
          )}
        </Rows>
      </Section>
    </>
  );
}

function Lines(props: { fields: Fields; path: string; noun: string }): ReactNode {
  return (
    <Rows {...props} needsOne blank="">
      {(path, number) => (
        <Textarea
          flex={1}
          autosize
          minRows={1}
          aria-label={`Text of ${props.noun} ${number}`}
          {...props.fields.getInputProps(path)}
        />
      )}
    </Rows>
  );
}
