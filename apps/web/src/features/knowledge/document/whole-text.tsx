import { Button } from '@mantine/core';
import type { KnowledgeDocument } from '@signalbox/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { plural } from '../../../lib/format.ts';
import { Loaded } from '../../../ui/loaded.tsx';
import { ScrollRegion } from '../../../ui/page.tsx';
import { textQuery } from '../documents/api.ts';
import classes from '../knowledge.module.css';
import { NotIndexed } from './not-indexed.tsx';

/** Laying out megabytes of text at once would freeze the tab. */
const CHARACTERS_AT_ONCE = 200_000;

export function WholeText({ document }: { document: KnowledgeDocument }): ReactNode {
  const query = useQuery({ ...textQuery(document), enabled: document.searchable });
  const [shown, setShown] = useState(CHARACTERS_AT_ONCE);
  if (!document.searchable) return <NotIndexed document={document} />;

  return (
    <ScrollRegion label="Text of the document" prose>
      <Loaded query={query}>
        {(text) => (
          <>
            <p className={classes.text} dir="auto">
              {text.slice(0, shown).toWellFormed()}
            </p>
            {text.length > shown && (
              <Button variant="default" onClick={() => setShown(shown + CHARACTERS_AT_ONCE)}>
                Show more ({plural(text.length - shown, 'character')} left)
              </Button>
            )}
          </>
        )}
      </Loaded>
    </ScrollRegion>
  );
}
