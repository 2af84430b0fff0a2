import { SimpleGrid, Stack, Text } from '@mantine/core';
import type { ManifestDetail, ManifestTerms } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { formatCount, plural, showInvisible } from '../../../lib/format.ts';
import { Section } from '../../../ui/section.tsx';
import { Tags } from '../../../ui/status-badge.tsx';
import { Meter } from '../meter.tsx';
import classes from '../policy.module.css';
import { describeHours } from './wording.ts';

export function Capabilities({ terms }: { terms: ManifestTerms }): ReactNode {
  const { capabilities, requiredApprovals } = terms;

  return (
    <>
      <Section
        title="Capabilities"
        hint={
          capabilities.length > 0
            ? 'A call to any other tool is blocked.'
            : 'None, so every call is blocked.'
        }
      >
        {capabilities.length > 0 && <Tags values={[...new Set(capabilities)].map(showInvisible)} />}
      </Section>
      <Section
        title="Required approvals"
        hint={requiredApprovals.length > 0 ? 'Each call of these waits for a person.' : 'None.'}
      >
        {requiredApprovals.length > 0 && (
          <ul className={classes.rows}>
            {requiredApprovals.map(({ tool, reason }, index) => (
              <li key={index}>
                <div className={classes.entry}>
                  <code>{showInvisible(tool)}</code>
                  <Text c="dimmed">{reason}</Text>
                </div>
              </li>
            ))}
          </ul>
        )}
      </Section>
    </>
  );
}

export function Limits({ manifest: { terms, used } }: { manifest: ManifestDetail }): ReactNode {
  return (
    <Section title="Limits">
      <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xl" verticalSpacing="sm">
        <Use label="Calls in the last hour" used={used.lastHour} limit={terms.maxActionsPerHour} />
        <Use
          label="Calls in the last 24 hours"
          used={used.lastDay}
          limit={terms.maxActionsPerDay}
        />
        <Stack gap={4}>
          <Text c="dimmed">Allowed hours</Text>
          <Text fw={500}>{describeHours(terms.allowedHours)}</Text>
        </Stack>
      </SimpleGrid>
    </Section>
  );
}

function Use({
  label,
  used,
  limit,
}: {
  label: string;
  used: number;
  limit: number | null;
}): ReactNode {
  const isSpent = limit !== null && used >= limit;

  return (
    <Stack gap={4}>
      <Text c="dimmed">{label}</Text>
      <Text fw={500}>
        {limit === null ? 'No limit' : `${formatCount(used)} of ${plural(limit, 'call')}`}
        {isSpent && ', limit reached'}
      </Text>
      {limit !== null && (
        <Meter tone={isSpent ? 'stopped' : 'active'} share={isSpent ? 1 : used / limit} />
      )}
    </Stack>
  );
}
