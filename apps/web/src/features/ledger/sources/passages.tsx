import { Text } from '@mantine/core';
import { passagePath, type RetrievedPassage } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { showInvisible } from '../../../lib/format.ts';
import { LongText } from '../../../ui/long-text.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { PathLink } from '../../../ui/path-link.tsx';
import { Labels, useCan } from '../../access/index.ts';
import { placeOf, type Retrieval } from '../transcript/sources.ts';
import classes from './sources.module.css';

/** What a search found. A document's text is untrusted, so it is shown as plain text. */
export function Passages({ retrieval }: { retrieval: Retrieval }): ReactNode {
  const { passages, warnings } = retrieval.data;

  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="waiting">
          {warning}
        </Notice>
      ))}
      {passages.length === 0 ? (
        <Text c="dimmed">No passage was found among those that the session’s user may read.</Text>
      ) : (
        <ul className={classes.passages} aria-label="Passages">
          {passages.map((passage) => (
            <Passage key={passage.number} passage={passage} />
          ))}
        </ul>
      )}
    </>
  );
}

function Passage({ passage }: { passage: RetrievedPassage }): ReactNode {
  const { number, collectionName, labels, similarity } = passage;
  // Blank lines would take most of the room in a short passage.
  const text = passage.text.replaceAll(/\n{2,}/g, '\n');
  const canOpen = useCan('knowledge:read');
  const name = showInvisible(passage.documentName);

  return (
    <li>
      <div className={classes.heading}>
        <span className={classes.name}>
          <span className={classes.number}>[{number}]</span>{' '}
          {canOpen ? (
            <PathLink href={passagePath(passage)} inherit>
              {name}
            </PathLink>
          ) : (
            name
          )}
        </span>
        <Labels labels={labels} />
        {similarity !== null && (
          <span className={classes.similarity}>Similarity {similarity.toFixed(2)}</span>
        )}
      </div>
      <Text size="xs" c="dimmed">
        {[collectionName, placeOf(passage)].filter(Boolean).join(' · ')}
      </Text>
      <LongText text={text}>{(shown) => <div className={classes.text}>{shown}</div>}</LongText>
    </li>
  );
}
