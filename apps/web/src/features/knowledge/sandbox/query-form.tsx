import { Button, Group, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { useShortcuts } from '../../../lib/use-shortcuts.ts';
import { LONGEST_QUERY } from '../search.ts';

interface QueryFormProps {
  query: string | undefined;
  onSubmit: (query: string) => void;
  /** More buttons. */
  children: ReactNode;
}

export function QueryForm({ query = '', onSubmit, children }: QueryFormProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // What is typed gives way when the address changes, as it does on going back.
  const [draft, setDraft] = useState({ over: query, text: query, isMissing: false });
  if (draft.over !== query) setDraft({ over: query, text: query, isMissing: false });
  useShortcuts({ '/': () => input.current?.focus() });

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const text = draft.text.trim();
    if (text === '') setDraft({ ...draft, isMissing: true });
    else onSubmit(text);
  }

  return (
    <form noValidate onSubmit={submit}>
      <Group gap="xs" align="flex-start">
        <TextInput
          ref={input}
          flex="1 1 18rem"
          aria-label="Question"
          placeholder="Ask a question"
          autoComplete="off"
          maxLength={LONGEST_QUERY}
          leftSection={<IconSearch size={15} aria-hidden />}
          value={draft.text}
          error={draft.isMissing && 'Type a question first'}
          onChange={({ target }) => setDraft({ over: query, text: target.value, isMissing: false })}
        />
        <Button type="submit" size="sm">
          Search
        </Button>
        {children}
      </Group>
    </form>
  );
}
