import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { useShortcuts } from '../../lib/use-shortcuts.ts';

interface SearchBoxProps {
  label: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

/** Reports its text after a pause in typing. `/` focuses it. */
export function SearchBox({ label, value = '', onChange }: SearchBoxProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // What is typed runs ahead of the address, and gives way to it when the box loses focus.
  const [typed, setTyped] = useState<string | null>(null);
  const report = useDebouncedCallback((text: string) => onChange(text.trim() || undefined), 250);
  useShortcuts({ '/': () => input.current?.focus() });

  return (
    <TextInput
      ref={input}
      type="search"
      size="xs"
      flex="1 1 18rem"
      maw={420}
      maxLength={500}
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={14} aria-hidden />}
      value={typed ?? value}
      onChange={(event) => {
        setTyped(event.currentTarget.value);
        report(event.currentTarget.value);
      }}
      onBlur={() => {
        report.flush();
        setTyped(null);
      }}
    />
  );
}
