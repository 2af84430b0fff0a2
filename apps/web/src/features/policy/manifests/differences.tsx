import { Group } from '@mantine/core';
import type { Difference, Json, ManifestDetail } from '@signalbox/contracts';
import { IconMinus, IconPencil, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { showInvisible } from '../../../lib/format.ts';
import { Section } from '../../../ui/section.tsx';
import { StatusBadge, type StatusLook } from '../../../ui/status-badge.tsx';
import { summarizeValue } from '../../../ui/value-fields.tsx';
import classes from '../policy.module.css';

// Neither green nor red: an added capability and a removed approval both widen what is allowed.
const LOOKS: Record<Difference['kind'], StatusLook> = {
  ADDED: { label: 'Added', tone: 'active', icon: IconPlus },
  REMOVED: { label: 'Removed', tone: 'active', icon: IconMinus },
  CHANGED: { label: 'Changed', tone: 'neutral', icon: IconPencil },
};

export function Differences({ manifest }: { manifest: ManifestDetail }): ReactNode {
  const { comparedWith, differences } = manifest;
  if (comparedWith === null) return null;

  return (
    <Section
      title={`Differences from version ${comparedWith.version}`}
      hint={differences.length === 0 && 'There are none.'}
    >
      {differences.length > 0 && (
        <ul className={classes.rows}>
          {differences.map(({ path, kind, before, after }, index) => (
            <li key={index}>
              <Group gap="xs" wrap="nowrap" align="flex-start">
                <Group w={84} flex="none">
                  <StatusBadge {...LOOKS[kind]} />
                </Group>
                <div className={classes.entry}>
                  <code>{showInvisible(path)}</code>
                  <code>
                    {kind !== 'ADDED' && <del>{inFull(before)}</del>}
                    {kind === 'CHANGED' && ' → '}
                    {kind !== 'REMOVED' && inFull(after)}
                  </code>
                </div>
              </Group>
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}

function inFull(value: Json): string {
  return summarizeValue(value, Infinity) || '{}';
}
