import { Chip, Group, Input, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useId, useState, type ReactNode } from 'react';
import type { Option } from '../../../../lib/options.ts';
import { DurationInput } from '../../../../ui/duration-input.tsx';
import classes from './timing.module.css';
import type { Repeat, Timing } from './timing.ts';

const REPEATS: Option<Repeat>[] = [
  { value: 'interval', label: 'At an interval' },
  { value: 'hourly', label: 'Every hour' },
  { value: 'daily', label: 'Every day' },
  { value: 'weekly', label: 'Every week' },
  { value: 'monthly', label: 'Every month' },
  { value: 'custom', label: 'By expression' },
];

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'].map((label, index) => ({
  value: String((index + 1) % 7),
  label,
}));
const MINUTES = Array.from({ length: 60 }, (_unused, minute) => String(minute));
const DAYS_OF_MONTH = Array.from({ length: 31 }, (_unused, index) => String(index + 1));
const SHORTEST_MONTH = 28;

interface BuilderProps {
  timing: Timing;
  onChange: (change: Partial<Timing>) => void;
}

/** The common timings, for those who do not know cron. */
export function TimingBuilder({ timing, onChange }: BuilderProps): ReactNode {
  const { repeat } = timing;

  return (
    <>
      <SimpleGrid cols={{ base: repeat === 'interval' ? 1 : 2, xs: 2 }} verticalSpacing="xs">
        <NativeSelect
          label="Repeat"
          data={REPEATS}
          value={repeat}
          onChange={({ target }) => onChange({ repeat: target.value as Repeat })}
        />
        {repeat === 'interval' && (
          <DurationInput
            label="Every"
            value={timing.intervalSeconds}
            onChange={(intervalSeconds) => onChange({ intervalSeconds })}
          />
        )}
        {repeat === 'hourly' && (
          <NativeSelect
            label="At minute"
            data={MINUTES}
            value={timing.minute}
            onChange={({ target }) => onChange({ minute: Number(target.value) })}
          />
        )}
        {['daily', 'weekly', 'monthly'].includes(repeat) && (
          <TimeOfDay timing={timing} onChange={onChange} />
        )}
      </SimpleGrid>
      {repeat === 'weekly' && <Weekdays timing={timing} onChange={onChange} />}
      {repeat === 'monthly' && (
        <NativeSelect
          label="Day of the month"
          description={
            timing.dayOfMonth > SHORTEST_MONTH && 'A month without this day is left out.'
          }
          data={DAYS_OF_MONTH}
          value={timing.dayOfMonth}
          onChange={({ target }) => onChange({ dayOfMonth: Number(target.value) })}
        />
      )}
    </>
  );
}

function TimeOfDay({ timing, onChange }: BuilderProps): ReactNode {
  // A half-typed time has no value, and must not be filled in again under the caret.
  const [isIncomplete, setIncomplete] = useState(false);
  const time = [timing.hour, timing.minute].map((part) => String(part).padStart(2, '0')).join(':');

  function type(typed: string): void {
    setIncomplete(typed === '');
    const [hour, minute] = typed.split(':').map(Number);
    if (typed !== '') onChange({ hour, minute });
  }

  return (
    <TextInput
      type="time"
      label="At"
      value={isIncomplete ? '' : time}
      onChange={({ target }) => type(target.value)}
      onBlur={() => setIncomplete(false)}
    />
  );
}

function Weekdays({ timing, onChange }: BuilderProps): ReactNode {
  const labelId = useId();

  function choose(days: string[]): void {
    if (days.length > 0) onChange({ weekdays: days.map(Number) });
  }

  return (
    <Input.Wrapper label="Days" labelElement="div" labelProps={{ id: labelId }}>
      <Chip.Group multiple value={timing.weekdays.map(String)} onChange={choose}>
        <Group component="fieldset" aria-labelledby={labelId} gap={4} m={0} p={0} bd={0}>
          {WEEKDAYS.map(({ value, label }) => (
            <Chip
              key={value}
              value={value}
              icon={null}
              radius="sm"
              flex={1}
              classNames={{ label: classes.weekday }}
            >
              {label}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
    </Input.Wrapper>
  );
}
