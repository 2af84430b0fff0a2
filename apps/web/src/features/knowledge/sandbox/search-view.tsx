import { Button } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import { IconColumns2, IconZoomScan } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Empty } from '../../../ui/empty.tsx';
import type { View } from '../search.ts';
import { runSearch, searchQuery } from './api.ts';
import { PassageCard } from './passage-card.tsx';
import { QueryForm } from './query-form.tsx';
import { keyOf, rankIn } from './ranks.ts';
import { Results } from './results.tsx';
import classes from './sandbox.module.css';
import { SettingsFields } from './settings-fields.tsx';
import { toRequest, toSearch, trialsOf, type Trial } from './settings.ts';

interface SearchViewProps extends View {
  collection: Collection | undefined;
  collections: Collection[];
}

export function SearchView(props: SearchViewProps): ReactNode {
  const { collection, collections, search, onSearch } = props;
  const { query } = search;
  const trials = trialsOf(search);
  const isComparing = trials.length > 1;
  const [first, second] = trials.map(({ settings }) =>
    query === undefined ? undefined : toRequest(query, collection?.id, settings),
  );
  const answers = { A: useQuery(searchQuery(first)), B: useQuery(searchQuery(second)) };
  // The passage under the pointer, which is outlined on both sides.
  const [pointedAt, setPointedAt] = useState<string>();

  function submit(typed: string): void {
    for (const { settings } of trials) runSearch(toRequest(typed, collection?.id, settings));
    onSearch({ query: typed });
  }

  function toggleComparing(): void {
    const other = search.mode === 'VECTOR' ? 'HYBRID' : 'VECTOR';
    onSearch({ modeB: isComparing ? undefined : other, topKB: search.topK, asB: undefined });
  }

  function renderResults({ side, settings }: Trial, asked: string): ReactNode {
    const otherSide = side === 'A' ? 'B' : 'A';
    const others = isComparing ? answers[otherSide].data?.results : undefined;

    return (
      <Results answer={answers[side]} settings={settings} collection={collection} others={others}>
        {(result, rank) => (
          <PassageCard
            key={keyOf(result)}
            result={result}
            rank={rank}
            query={asked}
            source={collections.find(({ id }) => id === result.collectionId)}
            namesCollection={result.collectionId !== collection?.id}
            other={others && { side: otherSide, rank: rankIn(others, result) }}
            isPointedAt={isComparing && pointedAt === keyOf(result)}
            onPoint={(isOn) => setPointedAt(isOn ? keyOf(result) : undefined)}
          />
        )}
      </Results>
    );
  }

  return (
    <>
      <QueryForm query={query} onSubmit={submit}>
        <Button
          size="sm"
          variant={isComparing ? 'light' : 'default'}
          aria-pressed={isComparing}
          leftSection={<IconColumns2 size={15} aria-hidden />}
          onClick={toggleComparing}
        >
          Compare
        </Button>
      </QueryForm>
      <div className={classes.sides} data-comparing={isComparing || undefined}>
        {trials.map((trial) => (
          <section key={trial.side} className={classes.side} aria-label={`Search ${trial.side}`}>
            <SettingsFields
              side={isComparing ? trial.side : undefined}
              settings={trial.settings}
              onChange={(settings) => onSearch(toSearch(trial.side, settings), { replace: true })}
            />
            {query !== undefined && renderResults(trial, query)}
          </section>
        ))}
      </div>
      {query === undefined && (
        <Empty icon={IconZoomScan} title="Will an agent find the right passage?">
          Ask what your users would ask. This is the search that agents make, so they are given what
          you see here.
        </Empty>
      )}
    </>
  );
}
