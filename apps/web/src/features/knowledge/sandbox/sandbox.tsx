import { SegmentedControl } from '@mantine/core';
import type { Collection } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { ScrollRegion } from '../../../ui/page.tsx';
import { TestQuestions } from '../questions/test-questions.tsx';
import type { View } from '../search.ts';
import classes from './sandbox.module.css';
import { SearchView } from './search-view.tsx';

const VIEWS = [
  { value: 'search', label: 'Search' },
  { value: 'questions', label: 'Test questions' },
];

interface SandboxProps extends View {
  collection: Collection | undefined;
  collections: Collection[];
}

export function Sandbox({ collection, collections, ...view }: SandboxProps): ReactNode {
  const showsQuestions = view.search.view === 'questions';
  // Test questions belong to one collection.
  const switcher = collection && (
    <SegmentedControl
      size="xs"
      aria-label="View of the sandbox"
      data={VIEWS}
      value={showsQuestions ? 'questions' : 'search'}
      onChange={(chosen) => view.onSearch({ view: chosen === 'questions' ? chosen : undefined })}
    />
  );

  return (
    <ScrollRegion label="Sandbox">
      <div className={classes.sandbox}>
        {switcher && <div>{switcher}</div>}
        {collection && showsQuestions ? (
          <TestQuestions collection={collection} {...view} />
        ) : (
          <SearchView collection={collection} collections={collections} {...view} />
        )}
      </div>
    </ScrollRegion>
  );
}
