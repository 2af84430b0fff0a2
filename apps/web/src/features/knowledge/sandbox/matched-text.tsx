import { Mark } from '@mantine/core';
import type { SearchResult } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { LongText } from '../../../ui/long-text.tsx';
import classes from '../knowledge.module.css';

type Matches = SearchResult['matches'];

/** A passage with the query's words marked. */
export function MatchedText({ text, matches }: { text: string; matches: Matches }): ReactNode {
  return (
    <LongText text={text}>
      {(shown) => (
        <p className={classes.text} dir="auto">
          {mark(shown, matches)}
        </p>
      )}
    </LongText>
  );
}

function mark(text: string, matches: Matches): ReactNode[] {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { start, end } of matches) {
    // Matches may overlap, and a preview ends before some of them.
    const from = Math.max(start, done);
    if (from >= Math.min(end, text.length)) continue;
    parts.push(
      withoutBlankLines(text.slice(done, from)),
      <Mark key={from} bg="var(--surface-selected)" c="var(--accent)" fw={600}>
        {text.slice(from, end)}
      </Mark>,
    );
    done = end;
  }
  return [...parts, withoutBlankLines(text.slice(done))];
}

/** More results fit on the screen that way. */
function withoutBlankLines(text: string): string {
  return text.replaceAll(/\n+/g, '\n');
}
