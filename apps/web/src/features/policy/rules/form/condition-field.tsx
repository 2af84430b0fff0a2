import { Stack, Text, Textarea } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useRef, type ReactNode } from 'react';
import { Disclosure } from '../../../../ui/disclosure.tsx';
import shared from '../../policy.module.css';
import classes from './condition-field.module.css';
import type { RuleValues } from './rule-values.ts';

type Entry = [snippets: string[], meaning: string];

const VARIABLES: Entry[] = [
  [['tool'], 'The name of the tool that is called.'],
  [['input'], 'Its arguments, such as input.amount.'],
  [['agent.id', 'agent.name', 'agent.groupId'], 'The calling agent, and the group that owns it.'],
  [['session.id', 'session.userId'], 'The session, and the user it runs for.'],
  [['session.origin'], 'What started it, such as "SCHEDULE" or "GATEWAY".'],
  [['session.toolCalls', 'session.modelCalls'], 'How many calls it made before this one.'],
  [['session.tokens', 'session.costUsd'], 'What it has used so far.'],
  [['session.tools'], 'The names of the tools it has called.'],
];

const PATTERNS: Entry[] = [
  [['has(input.amount)'], 'Whether the field is there.'],
  [['input.country in ["DE", "FR"]'], 'One of several values.'],
  [['input.path.startsWith("/etc")'], 'Also endsWith and contains.'],
  [['input.text.matches(r"(?i)urgent")'], 'A regular expression, in RE2 syntax.'],
  [['input.items.exists(i, i.price > 100)'], 'Any item of a list. For every item, use all.'],
];

export function ConditionField({ fields }: { fields: UseFormReturnType<RuleValues> }): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);

  function insert(snippet: string): void {
    const textarea = field.current;
    if (!textarea) return;
    textarea.focus();
    textarea.setRangeText(snippet, textarea.selectionStart, textarea.selectionEnd, 'end');
    fields.setFieldValue('when', textarea.value);
  }

  return (
    <Stack gap={6}>
      <Textarea
        ref={field}
        label="Condition"
        placeholder="Always"
        description={
          <>
            CEL that gives true or false. A condition that fails, as on a missing field,{' '}
            {fields.values.action === 'AUDIT' ? 'is only recorded' : 'blocks the call'}, so ask
            first: <code>has(input.amount) && input.amount &gt; 500</code>
          </>
        }
        classNames={{ input: shared.code }}
        spellCheck={false}
        autoCapitalize="off"
        autosize
        minRows={3}
        maxRows={16}
        {...fields.getInputProps('when')}
      />
      <Disclosure summary="Variables and examples">
        <Text size="xs" c="dimmed">
          Choose one to put it at the cursor.
        </Text>
        <dl className={classes.reference}>
          {[...VARIABLES, ...PATTERNS].map(([snippets, meaning]) => (
            <div key={meaning}>
              <dt>
                {snippets.map((snippet) => (
                  <button key={snippet} type="button" onClick={() => insert(snippet)}>
                    {snippet}
                  </button>
                ))}
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </Disclosure>
    </Stack>
  );
}
