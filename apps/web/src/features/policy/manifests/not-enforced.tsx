import { Group, Stack, Text, Title } from '@mantine/core';
import type { Json, Manifest } from '@signalbox/contracts';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useId, type ReactNode } from 'react';
import { plural, showInvisible } from '../../../lib/format.ts';
import { JsonBlock } from '../../../ui/code-block.tsx';
import { Disclosure } from '../../../ui/disclosure.tsx';
import { TextLink } from '../../../ui/link.tsx';
import { summarizeValue } from '../../../ui/value-fields.tsx';
import classes from '../policy.module.css';

/** A longer value is folded, so that a whole section of the document does not bury the others. */
const LONGEST_INLINE = 160;

/** What a reader of the document would take for a safeguard, but Signalbox does not apply. */
export function NotEnforced({ manifest: { notEnforced } }: { manifest: Manifest }): ReactNode {
  const titleId = useId();
  if (notEnforced.length === 0) return null;

  return (
    <Stack
      component="section"
      aria-labelledby={titleId}
      data-tone="waiting"
      bg="var(--tone-wash)"
      bdrs={8}
      p="sm"
      gap={8}
    >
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
      <ul className={classes.rows}>
        {notEnforced.map(({ path, value }, index) => (
          <li key={index}>
            <div className={classes.entry}>
              <code>{showInvisible(path)}</code>
              <Declared path={path} value={value} />
            </div>
          </li>
        ))}
      </ul>
    </Stack>
  );
}

function Declared({ path, value }: { path: string; value: Json }): ReactNode {
  const text = summarizeValue(value, LONGEST_INLINE + 1);
  if (text.length <= LONGEST_INLINE) return <code>{text}</code>;

  return (
    <Disclosure
      summary={
        <Text span truncate>
          <code>{text}</code>
        </Text>
      }
    >
      <JsonBlock label={path} value={value} />
    </Disclosure>
  );
}
