import type { Json } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { Absent } from '../status-badge.tsx';
import { Value } from '../value-fields.tsx';
import type { ValueChange } from './value-changes.ts';
import classes from './value-diff.module.css';

/** Each changed value, before beside after. Like `ValueFields`, it shortens nothing. */
export function ValueDiff({ changes }: { changes: readonly ValueChange[] }): ReactNode {
  return (
    <table className={classes.diff} aria-label="Changes">
      <thead>
        <tr>
          <th scope="col">Field</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {changes.map(({ labels, before, after }, index) => (
          <tr key={index}>
            <th scope="row">{labels.join(' › ')}</th>
            <Side tone="stopped" value={before} other={after} />
            <Side tone="clear" value={after} other={before} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface SideProps {
  tone: 'stopped' | 'clear';
  value: Json | undefined;
  other: Json | undefined;
}

function Side({ tone, value, other }: SideProps): ReactNode {
  if (value === undefined) {
    return (
      <td>
        <Absent>Not set</Absent>
      </td>
    );
  }

  // The text "5" would otherwise read like the number that it replaces.
  const needsQuotes = typeof value === 'string' && value === JSON.stringify(other);
  return (
    <td data-tone={tone}>
      <Value value={needsQuotes ? `"${value}"` : value} />
    </td>
  );
}
