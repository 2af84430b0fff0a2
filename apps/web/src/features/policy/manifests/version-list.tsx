import { Group, Text } from '@mantine/core';
import type { Manifest } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { TextLink } from '../../../ui/link.tsx';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import classes from '../policy.module.css';
import { MANIFEST_LOOKS } from './looks.ts';

export function VersionList({ manifests }: { manifests: readonly Manifest[] }): ReactNode {
  return (
    <ul className={classes.rows}>
      {manifests.map(({ id, version, status, registeredAt }) => (
        <li key={id}>
          <Group gap="xs">
            <TextLink to="/manifests/$id" params={{ id }} fw={500}>
              Version {version}
            </TextLink>
            <Text c="dimmed" flex={1}>
              <TimeAgo time={registeredAt} />
            </Text>
            <StatusBadge {...MANIFEST_LOOKS[status]} />
          </Group>
        </li>
      ))}
    </ul>
  );
}
