import { Button, Popover, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import type { DayRange } from '../../lib/search-params.ts';
import { ChipButton, FilterChip } from './filter-chip.tsx';

interface FormFilterProps {
  label: string;
  chosen: string | undefined;
  /** Gets a reader for the named inputs. After the chip is cleared, it reads nothing. */
  onApply: (read: (name: string) => string | undefined) => void;
  children: ReactNode;
}

/** A filter whose value is typed and not picked. */
export function FormFilter({ label, chosen, onApply, children }: FormFilterProps): ReactNode {
  const [isOpen, setOpen] = useState(false);

  function apply(data: FormData): void {
    onApply((name) => {
      const value = data.get(name);
      return typeof value === 'string' && value !== '' ? value : undefined;
    });
    setOpen(false);
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    apply(new FormData(event.currentTarget));
  }

  return (
    <Popover
      opened={isOpen}
      onChange={setOpen}
      position="bottom-start"
      shadow="md"
      trapFocus
      returnFocus
    >
      <FilterChip label={label} chosen={chosen} onClear={() => apply(new FormData())}>
        <Popover.Target>
          <ChipButton label={label} chosen={chosen} onClick={() => setOpen(!isOpen)} />
        </Popover.Target>
      </FilterChip>
      <Popover.Dropdown>
        <form onSubmit={submit}>
          <Stack gap="sm" w={200}>
            {children}
            <Button type="submit">Apply</Button>
          </Stack>
        </form>
      </Popover.Dropdown>
    </Popover>
  );
}

interface DayRangeFilterProps {
  label: string;
  value: DayRange;
  onChange: (range: DayRange) => void;
}

export function DayRangeFilter({ label, value, onChange }: DayRangeFilterProps): ReactNode {
  return (
    <FormFilter
      label={label}
      chosen={describeRange(value)}
      onApply={(read) => onChange({ from: read('from'), to: read('to') })}
    >
      <TextInput type="date" name="from" label="From" defaultValue={value.from} />
      <TextInput type="date" name="to" label="To" defaultValue={value.to} />
    </FormFilter>
  );
}

function describeRange({ from, to }: DayRange): string | undefined {
  if (from && to) return from === to ? from : `${from} to ${to}`;
  if (from) return `from ${from}`;
  return to && `until ${to}`;
}
