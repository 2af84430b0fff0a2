import { Text } from '@mantine/core';
import type { Evaluation, Scores } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { StatusBadge } from '../../../ui/status-badge.tsx';
import { TimeAgo } from '../../../ui/time.tsx';
import { MODE_NAMES } from '../wording.ts';
import { scoreChange } from './changes.ts';
import classes from './run-scores.module.css';

const asPercent = (score: number): string => `${Math.round(100 * score)}%`;
const asDecimal = (score: number): string => score.toFixed(2);

const MEASURES: { key: keyof Scores; name: string; meaning: string; format: typeof asPercent }[] = [
  {
    key: 'hitRate',
    name: 'Hit rate',
    meaning: 'Questions that found an answer',
    format: asPercent,
  },
  { key: 'mrr', name: 'MRR', meaning: 'How high the first answer ranks', format: asDecimal },
  { key: 'ndcg', name: 'nDCG', meaning: 'How high all the answers rank', format: asDecimal },
];

export function RunScores({ run }: { run: Evaluation }): ReactNode {
  const { previous } = run;

  return (
    <section aria-label="Latest run" aria-live="polite">
      <dl className={classes.scores}>
        {MEASURES.map(({ key, name, meaning, format }) => (
          <div key={key}>
            <dt>{name}</dt>
            <dd className={classes.figure}>
              <b>{format(run[key])}</b>
              {previous && <StatusBadge {...scoreChange(run[key], previous[key], format)} />}
            </dd>
            <dd className={classes.meaning}>{meaning}</dd>
          </div>
        ))}
      </dl>
      <Text size="xs" c="dimmed" mt={6}>
        Your latest run: <Summary run={run} />.{' '}
        {previous ? (
          <>
            Compared with: <Summary run={previous} />.
          </>
        ) : (
          'The next run is compared with it.'
        )}
      </Text>
    </section>
  );
}

function Summary({ run }: { run: NonNullable<Evaluation['previous']> }): ReactNode {
  return (
    <>
      {MODE_NAMES[run.mode].toLowerCase()}, top {run.topK}, {plural(run.questionCount, 'question')},{' '}
      <TimeAgo time={run.createdAt} />
    </>
  );
}
