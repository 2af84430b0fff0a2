import { Group, Text, Title } from '@mantine/core';
import type { Manifest } from '@signalbox/contracts';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useId, type ReactNode } from 'react';
import { plural, showInvisible } from '../../../lib/format.ts';
import { TextLink } from '../../../ui/link.tsx';
import { summarizeValue } from '../../../ui/value-fields.tsx';
import classes from './not-enforced.module.css';

/** What a reader of the document would take for a safeguard, but Signalbox does not apply. */
export function NotEnforced({ manifest: { notEnforced } }: { manifest: Manifest }): ReactNode {
  const titleId = useId();
  if (notEnforced.length === 0) return null;

  return (
    <section className={classes.warning} data-tone="waiting" aria-labelledby={titleId}>
      <Group gap={8} wrap="nowrap">
        <IconAlertTriangle size={16} color="var(--tone)" aria-hidden />
        <Title order={2} size="h3" id={titleId}>
          {plural(notEnforced.length, 'restriction')} not enforced
        </Title>
      </Group>
      <Text>
        The document declares what follows, but Signalbox does not hold the agent to it. Write a{' '}
        <TextLink to="/rules" underline="always">
          rule
        </TextLink>{' '}
        for anything that you rely on.
      </Text>
      <dl className={classes.restrictions}>
        {notEnforced.map(({ path, value }, index) => (
          <div key={index}>
            <dt>
              <code>{showInvisible(path)}</code>
            </dt>
            <dd>
              <code>{summarizeValue(value, Infinity)}</code>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
