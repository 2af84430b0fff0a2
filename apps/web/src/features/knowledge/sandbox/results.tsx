import { Text } from '@mantine/core';
import type { Collection, SearchResult, SearchResults } from '@signalbox/contracts';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { Loading } from '../../../ui/loaded.tsx';
import { Failure, Notice } from '../../../ui/notice.tsx';
import { dotted } from '../wording.ts';
import { rankIn } from './ranks.ts';
import classes from './sandbox.module.css';
import { idIn, type Settings } from './settings.ts';

interface ResultsProps {
  answer: UseQueryResult<SearchResults>;
  settings: Settings;
  collection: Collection | undefined;
  /** What the other side found. */
  others: SearchResult[] | undefined;
  children: (result: SearchResult, rank: number) => ReactNode;
}

export function Results({
  answer,
  settings,
  collection,
  others,
  children,
}: ResultsProps): ReactNode {
  const { data, error, isFetching } = answer;

  if (isFetching && !data) {
    return (
      <>
        {collection?.builtIn && collection.chunkCount === 0 && (
          <Notice tone="active">
            The first search indexes the manual, which can take a minute.
          </Notice>
        )}
        <Loading />
      </>
    );
  }
  if (error) return <Failure message={error.message} />;
  if (!data) return <Notice tone="neutral">Press Search to see what this user finds.</Notice>;

  const { results, warnings } = data;
  const shared = others && results.filter((result) => rankIn(others, result) !== null).length;
  // An agent's collections may each have another model.
  const bands = idIn(settings.who, 'agent') ? undefined : collection?.bands;
  const isAllWeak = results.length > 0 && results.every(({ strength }) => strength === 'WEAK');

  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="waiting">
          {warning}
        </Notice>
      ))}
      <Text component="output" size="xs" c="dimmed">
        {isFetching
          ? 'Searching…'
          : dotted(
              plural(results.length, 'passage'),
              shared !== undefined && `${shared} on both sides`,
              bands &&
                `Strong from ${bands.strong.toFixed(2)}, weak below ${bands.weak.toFixed(2)}`,
              isAllWeak && 'All are weak matches, so the answer may not be here',
            )}
      </Text>
      {results.length === 0 ? (
        <Notice tone="neutral">Nothing was found. {whyNothing(settings, collection)}</Notice>
      ) : (
        <ol className={classes.results} aria-label="Passages">
          {results.map((result, index) => children(result, index + 1))}
        </ol>
      )}
    </>
  );
}

function whyNothing({ mode, who }: Settings, collection: Collection | undefined): string {
  if (!who && collection?.locked) return 'You lack a label of this collection.';
  if (mode === 'KEYWORD') return 'No readable passage has these words. Try the hybrid mode.';
  if (idIn(who, 'agent')) return 'This agent has no collection with a document that you may read.';
  return `No indexed document here is readable with ${who ? 'this user’s' : 'your'} labels.`;
}
