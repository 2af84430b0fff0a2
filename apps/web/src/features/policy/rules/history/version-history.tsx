import { Button, Group, Stack, Text } from '@mantine/core';
import type { Rule } from '@signalbox/contracts';
import { IconCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { optionsByName } from '../../../../lib/options.ts';
import { Loaded } from '../../../../ui/loaded.tsx';
import { StatusBadge } from '../../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../../ui/time.tsx';
import { ValueDiff } from '../../../../ui/values/value-diff.tsx';
import { groupsQuery, useCan } from '../../../access/index.ts';
import { versionsQuery } from '../api.ts';
import { RuleSummary } from '../rule-summary.tsx';
import { RestoreDialog } from './restore-dialog.tsx';
import { findRuleChanges } from './rule-changes.ts';

interface VersionHistoryProps {
  id: string;
  /** A deleted rule has none, and nothing to restore a version to. */
  current: Rule | undefined;
  isDirty: boolean;
  onRestored: (rule: Rule) => void;
}

export function VersionHistory({ id, current, ...restoring }: VersionHistoryProps): ReactNode {
  const query = useQuery(versionsQuery(id));
  const groups = optionsByName(useQuery(groupsQuery).data);
  const canManage = useCan('rules:manage');
  const [chosen, choose] = useState<Rule>();

  function renderVersion(version: Rule, index: number, versions: Rule[]): ReactNode {
    const earlier = versions[index + 1];
    const title = `Version ${version.version}`;
    const isRestorable =
      canManage && current && findRuleChanges(current, version, groups).length > 0;

    return (
      <Stack key={version.version} component="article" aria-label={title} gap="xs">
        <Group justify="space-between" wrap="nowrap">
          <Group gap={0} style={{ columnGap: '0.5rem' }}>
            <Text fw={600}>{title}</Text>
            <Text c="dimmed">
              {version.updatedBy} · <TimeAgo time={version.updatedAt} />
            </Text>
          </Group>
          {index === 0 && current && (
            <StatusBadge label="Current" tone="neutral" icon={IconCheck} />
          )}
          {index > 0 && isRestorable && (
            <Button
              variant="default"
              flex="none"
              aria-label={`Restore version ${version.version}`}
              onClick={() => choose(version)}
            >
              Restore
            </Button>
          )}
        </Group>
        {earlier ? (
          <ValueDiff changes={findRuleChanges(earlier, version, groups)} />
        ) : (
          <RuleSummary rule={version} />
        )}
      </Stack>
    );
  }

  return (
    <>
      <Loaded query={query}>{(versions) => versions.map(renderVersion)}</Loaded>
      {chosen && current && (
        <RestoreDialog
          version={chosen}
          changes={findRuleChanges(current, chosen, groups)}
          onClose={() => choose(undefined)}
          {...restoring}
        />
      )}
    </>
  );
}
