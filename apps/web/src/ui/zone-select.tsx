import { Select, type ComboboxItem, type OptionsFilter } from '@mantine/core';
import { timezoneSchema } from '@signalbox/contracts';
import { useMemo, useState, type ReactNode } from 'react';
import { LOCAL_ZONE } from '../lib/format.ts';

interface ZoneSelectProps {
  value: string;
  error: ReactNode;
  onChange: (zone: string) => void;
}

export function ZoneSelect({ value, error, onChange }: ZoneSelectProps): ReactNode {
  const [typed, setTyped] = useState(value);
  const zones = useMemo(() => {
    // A browser lists each zone under one name, often an old one, but takes the others too.
    const unlisted = timezoneSchema.safeParse(typed).data ?? value;
    return [
      ...new Set([value, LOCAL_ZONE, 'UTC', ...Intl.supportedValuesOf('timeZone'), unlisted]),
    ];
  }, [value, typed]);

  return (
    <Select
      label="Time zone"
      data={zones}
      value={value}
      error={error}
      onChange={(zone) => zone !== null && onChange(zone)}
      allowDeselect={false}
      searchable
      selectFirstOptionOnChange
      onSearchChange={setTyped}
      onFocus={({ target }) => target.select()}
      filter={matchZones}
      nothingFoundMessage="Try a large city, or a full name such as Asia/Kolkata"
      comboboxProps={{ keepMounted: false }}
    />
  );
}

/** "new york" finds America/New_York. */
const matchZones: OptionsFilter = ({ options, search }) => {
  const wanted = search.trim().toLowerCase().replaceAll(' ', '_');
  return (options as ComboboxItem[]).filter(({ value }) => value.toLowerCase().includes(wanted));
};
