import { Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { plural } from '../lib/format.ts';
import { findTextChanges, type Stretch } from './text-changes.ts';
import classes from './text-diff.module.css';

export function TextDiff({ before, after }: { before: string; after: string }): ReactNode {
  const stretches = useMemo(() => findTextChanges(before, after), [before, after]);
  if (before === after) return <Text c="dimmed">The two texts are the same.</Text>;

  return (
    <figure className={classes.diff} aria-label="Changes">
      {stretches.map((stretch, index) => (
        <Lines key={`${index} ${stretch.lines.length}`} {...stretch} />
      ))}
    </figure>
  );
}

function Lines({ kind, lines }: Stretch): ReactNode {
  const [isUnfolded, setUnfolded] = useState(false);
  const rows = () => lines.map((line, index) => <span key={index}>{line}</span>);

  if (kind === 'added') return <ins data-tone="clear">{rows()}</ins>;
  if (kind === 'removed') return <del data-tone="stopped">{rows()}</del>;
  if (kind === 'same' || isUnfolded) return <div>{rows()}</div>;
  return (
    <button type="button" onClick={() => setUnfolded(true)}>
      Show {plural(lines.length, 'unchanged line')}
    </button>
  );
}
