import { Combobox, useCombobox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { labelOf, type Option } from '../../lib/options.ts';
import { ChipButton, FilterChip } from './filter-chip.tsx';

const MOST_SHOWN = 100;

interface ChoiceFilterProps<Value extends string> {
  label: string;
  options: readonly Option<Value>[];
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
}

export function ChoiceFilter<Value extends string>(props: ChoiceFilterProps<Value>): ReactNode {
  const { label, options, value, onChange } = props;
  const [typed, setTyped] = useState('');
  const combobox = useCombobox({
    onDropdownOpen: () => combobox.focusSearchInput(),
    onDropdownClose: () => {
      combobox.resetSelectedOption();
      combobox.focusTarget();
      setTyped('');
    },
  });

  const chosen = value === undefined ? undefined : labelOf(options, value);
  const matching = options
    .filter((option) => option.label.toLowerCase().includes(typed.trim().toLowerCase()))
    .slice(0, MOST_SHOWN);

  function choose(submitted: string): void {
    onChange(options.find((option) => option.value === submitted)?.value);
    combobox.closeDropdown();
  }

  return (
    <Combobox
      store={combobox}
      onOptionSubmit={choose}
      width={240}
      position="bottom-start"
      shadow="md"
      keepMounted={false}
    >
      <FilterChip label={label} chosen={chosen} onClear={() => onChange(undefined)}>
        <Combobox.Target targetType="button" withAriaAttributes={false}>
          <ChipButton
            label={label}
            chosen={chosen}
            aria-haspopup="listbox"
            aria-expanded={combobox.dropdownOpened}
            onClick={() => combobox.toggleDropdown()}
          />
        </Combobox.Target>
      </FilterChip>
      <Combobox.Dropdown>
        <Combobox.Search
          aria-label={`Find ${label.toLowerCase()}`}
          placeholder="Find…"
          value={typed}
          onChange={(event) => {
            setTyped(event.currentTarget.value);
            combobox.selectFirstOption();
          }}
        />
        <Combobox.Options aria-label={label} mah={280} style={{ overflowY: 'auto' }}>
          {matching.map((option) => (
            <Combobox.Option key={option.value} value={option.value}>
              {option.label}
            </Combobox.Option>
          ))}
          {matching.length === 0 && <Combobox.Empty>Nothing matches</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
