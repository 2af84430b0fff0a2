import { Text } from '@mantine/core';
import type { Bands, SearchResult } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { humanize } from '../../../lib/format.ts';
import type { Tone } from '../../../ui/status-badge.tsx';
import classes from './passage.module.css';

const TONES: Record<NonNullable<SearchResult['strength']>, Tone> = {
  STRONG: 'clear',
  FAIR: 'waiting',
  WEAK: 'neutral',
};

interface SimilarityBarProps {
  result: SearchResult;
  bands: Bands | null;
}

/** From 0 to 1, with a tick where this model's fair and strong matches begin. */
export function SimilarityBar({ result, bands }: SimilarityBarProps): ReactNode {
  const { similarity, strength } = result;
  if (similarity === null) {
    return (
      <Text size="xs" c="dimmed">
        Found by its words
      </Text>
    );
  }

  const scale = bands
    ? ` With this model it is weak below ${bands.weak.toFixed(2)}, and strong from ${bands.strong.toFixed(2)}.`
    : '';
  return (
    <span
      className={classes.similarity}
      data-tone={strength ? TONES[strength] : 'neutral'}
      title={`Cosine similarity to the question.${scale}`}
    >
      <span className={classes.track} aria-hidden>
        <span className={classes.fill} style={{ width: percent(similarity) }} />
        {bands && <span className={classes.tick} style={{ left: percent(bands.weak) }} />}
        {bands && <span className={classes.tick} style={{ left: percent(bands.strong) }} />}
      </span>
      {similarity.toFixed(2)} {strength && humanize(strength)}
    </span>
  );
}

function percent(share: number): string {
  return `${100 * Math.min(Math.max(share, 0), 1)}%`;
}
