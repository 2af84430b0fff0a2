import { Group, Text } from '@mantine/core';
import type { Difference, ImportItem, ImportResult } from '@signalbox/contracts';
import { IconBan, IconHandStop, IconMinus, IconPencil, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { humanize, plural, showInvisible } from '../../lib/format.ts';
import { Section } from '../../ui/section.tsx';
import { StatusBadge, type StatusLook } from '../../ui/status-badge.tsx';
import { summarizeValue } from '../../ui/value-fields.tsx';
import classes from './imports.module.css';

const CHANGES: Partial<Record<ImportItem['change'], StatusLook>> = {
  ADDED: { label: 'New', tone: 'active', icon: IconPlus },
  CHANGED: { label: 'Changed', tone: 'active', icon: IconPencil },
  REMOVED: { label: 'Removed', tone: 'neutral', icon: IconMinus },
};

const LEFT_OUT: StatusLook = { label: 'Left out', tone: 'neutral', icon: IconBan };

const ITEM_TITLES: Partial<Record<ImportResult['format'], string>> = {
  'agents-md-wizard': 'Guidelines',
  pickled: 'Scenarios',
  uapk: 'Capabilities',
};

export function Items({ result }: { result: ImportResult }): ReactNode {
  const { format, items, removed, differences, isUpdate } = result;
  const changed = [...items, ...removed].filter(({ change }) => change !== 'UNCHANGED');
  const unchanged = items.filter(({ change }) => change === 'UNCHANGED');
  const isSame = changed.length === 0 && differences.length === 0;

  return (
    <Section
      title={ITEM_TITLES[format] ?? 'Tools'}
      hint={isUpdate && (isSame ? 'Nothing in the file has changed.' : 'Changes come first.')}
    >
      <Differences differences={differences} />
      <ul className={classes.lines} aria-label={plural(items.length, 'item')}>
        {[...changed, ...unchanged].map((item, index) => (
          <Item key={index} item={item} showsChange={isUpdate} />
        ))}
      </ul>
    </Section>
  );
}

function Item({ item, showsChange }: { item: ImportItem; showsChange: boolean }): ReactNode {
  const { name, change, isLeftOut, differences, tool } = item;
  const look = isLeftOut ? LEFT_OUT : showsChange && CHANGES[change];

  return (
    <li>
      <Group gap="xs">
        <Text fw={500}>{showInvisible(tool?.name ?? name)}</Text>
        {tool && tool.name !== name && <Text c="dimmed">from {showInvisible(name)}</Text>}
        {look && <StatusBadge {...look} />}
        {tool?.requireApproval && (
          <StatusBadge label="Needs approval" tone="waiting" icon={IconHandStop} />
        )}
        {tool?.unavailable && <StatusBadge label="Unavailable" tone="stopped" icon={IconBan} />}
      </Group>
      {tool && (
        <Text c="dimmed">
          {humanize(tool.permission)} · {tool.request && <code>{tool.request}</code>}
          {tool.kind === 'TEMPLATE' && 'Template'}
          {tool.kind === 'DECLARED' && 'No endpoint'}
        </Text>
      )}
      <Differences differences={differences} />
    </li>
  );
}

function Differences({ differences }: { differences: Difference[] }): ReactNode {
  return differences.map(({ path, kind, before, after }, index) => (
    <Text key={index}>
      <code>
        {showInvisible(path)}: {kind !== 'ADDED' && <del>{summarizeValue(before, 1000)}</del>}
        {kind === 'CHANGED' && ' → '}
        {kind !== 'REMOVED' && summarizeValue(after, 1000)}
      </code>
    </Text>
  ));
}
