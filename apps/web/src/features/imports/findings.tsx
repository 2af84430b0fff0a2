import { Text } from '@mantine/core';
import type { FieldError } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural, showInvisible } from '../../lib/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Section } from '../../ui/section.tsx';
import classes from './imports.module.css';

export function Faults({ faults }: { faults: FieldError[] }): ReactNode {
  return (
    <Section title="Faults">
      <Notice tone="stopped" announce="alert">
        The file has {plural(faults.length, 'fault')}. Correct it, and choose it again.
      </Notice>
      <ul className={classes.lines}>
        {faults.map(({ line, path, message }, index) => (
          <li key={index}>
            <Text c="dimmed">
              Line {line} {path && <code>{showInvisible(path)}</code>}
            </Text>
            {showInvisible(message)}
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;

  return (
    <Section title="Warnings">
      <ul className={classes.lines}>
        {warnings.map((warning, index) => (
          <li key={index}>{showInvisible(warning)}</li>
        ))}
      </ul>
    </Section>
  );
}
