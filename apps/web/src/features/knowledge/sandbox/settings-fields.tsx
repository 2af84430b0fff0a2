import { NativeSelect, Select, Text } from '@mantine/core';
import { SEARCH_MODES } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useCan, useMe, usersQuery } from '../../access/index.ts';
import { useAgentOptions } from '../../agents/index.ts';
import { MODE_NAMES } from '../wording.ts';
import classes from './sandbox.module.css';
import { idIn, type Settings, type Side } from './settings.ts';

const MYSELF = 'myself';
const TOP_KS = [1, 3, 5, 10, 20, 50, 100];

interface FieldsProps {
  settings: Settings;
  onChange: (settings: Settings) => void;
}

export function SettingsFields({ side, ...props }: FieldsProps & { side?: Side }): ReactNode {
  const { who } = props.settings;

  return (
    <div>
      <div className={classes.settings}>
        {side && <span className={classes.sideName}>{side}</span>}
        <RankingFields {...props} />
        <WhoField {...props} />
      </div>
      {/* Side by side, both have this line, so that their results start level. */}
      {(who || side) && (
        <Text size="xs" c="dimmed" mt={6}>
          {describeWho(who)}
        </Text>
      )}
    </div>
  );
}

function describeWho(who: string | undefined): string {
  if (idIn(who, 'user')) return 'With this user’s labels. Each search is written to the audit log.';
  return who ? 'In all of this agent’s collections, with your labels.' : 'With your labels.';
}

export function RankingFields({ settings, onChange }: FieldsProps): ReactNode {
  const { mode, topK } = settings;
  const topKs = [...new Set([...TOP_KS, topK ?? 1])].toSorted((a, b) => a - b);

  return (
    <>
      <NativeSelect
        size="xs"
        label="Mode"
        data={SEARCH_MODES.map((value) => ({ value, label: MODE_NAMES[value] }))}
        value={mode}
        onChange={({ target }) =>
          onChange({ ...settings, mode: SEARCH_MODES[target.selectedIndex] ?? mode })
        }
      />
      <NativeSelect
        size="xs"
        label="Top K"
        data={[{ value: '', label: 'Default' }, ...topKs.map(String)]}
        value={topK ?? ''}
        onChange={({ target }) =>
          onChange({ ...settings, topK: Number(target.value) || undefined })
        }
      />
    </>
  );
}

function WhoField({ settings, onChange }: FieldsProps): ReactNode {
  const me = useMe();
  const { data: users = [] } = useQuery({ ...usersQuery, enabled: useCan('access:manage') });
  const agents = useAgentOptions().map(({ value, label }) => ({ value: `agent:${value}`, label }));
  const others = users
    .filter(({ id, disabled }) => id !== me.id && !disabled)
    .map(({ id, name }) => ({ value: `user:${id}`, label: name }));

  return (
    <Select
      searchable
      size="xs"
      label="Search as"
      className={classes.who}
      allowDeselect={false}
      limit={100}
      nothingFoundMessage="Nobody has that name"
      data={[
        { value: MYSELF, label: 'Myself' },
        { group: 'Users', items: others },
        { group: 'Agents', items: agents },
      ]}
      value={settings.who ?? MYSELF}
      onFocus={({ target }) => target.select()}
      onChange={(who) => onChange({ ...settings, who: who && who !== MYSELF ? who : undefined })}
    />
  );
}
