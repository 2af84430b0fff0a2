import { passagePath } from '@signalbox/contracts';
import type { ReactNode } from 'react';
import { path } from '../../../lib/api.ts';
import { showInvisible } from '../../../lib/format.ts';
import { SourcesContext, type FindSource } from '../../../ui/citations/citation.tsx';
import { PathLink } from '../../../ui/path-link.tsx';
import { useCan } from '../../access/index.ts';
import {
  citedSources,
  findSource,
  placeOf,
  type Source,
  type Sources,
} from '../transcript/sources.ts';
import classes from './sources.module.css';

interface CitedAnswerProps {
  sessionId: string;
  sources: Sources;
  text: string;
  /** Of the answer's event. One that is still being written has none. */
  seq?: number;
  /** The text, as Markdown. */
  children: ReactNode;
}

/** Links an answer's citations, and lists their sources under it. */
export function CitedAnswer(props: CitedAnswerProps): ReactNode {
  const { sessionId, sources, text, seq = Infinity, children } = props;
  const canOpenDocuments = useCan('knowledge:read');
  const cited = citedSources(text, sources, seq);

  // Someone who may not open documents can still read the passage where the ledger holds it.
  function hrefOf(source: Source): string {
    return canOpenDocuments
      ? passagePath(source.passage)
      : `${path`/sessions/${sessionId}`}?tab=timeline&event=${source.seq}`;
  }

  const find: FindSource = (number) => {
    const source = findSource(sources, number, seq);
    return source && { href: hrefOf(source), name: showInvisible(source.passage.documentName) };
  };

  return (
    <>
      <SourcesContext value={find}>{children}</SourcesContext>
      {cited.length > 0 && (
        <ul className={classes.cited} aria-label="Sources">
          {cited.map((source) => (
            <li key={source.passage.number} className={classes.source}>
              <span className={classes.number}>[{source.passage.number}]</span>
              <PathLink href={hrefOf(source)} className={classes.document} inherit>
                {showInvisible(source.passage.documentName)}
              </PathLink>
              <span className={classes.place}>{placeOf(source.passage)}</span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
