import { citedNumbers, passagePath, type SessionEvent, type Source } from '@signalbox/contracts';
import type { Links } from '../../platform/index.ts';
import type { RunRow } from '../engine/run-store.ts';

/** What the run retrieved, and what its answer cites of the session's earlier passages. */
export function sourcesOf(
  run: RunRow,
  retrievals: SessionEvent<'knowledge.retrieved'>[],
  links: Links,
): Source[] {
  const cited = citedNumbers(run.content);
  const passages = retrievals.flatMap(({ data }) =>
    data.passages.filter(({ number }) => data.runId === run.id || cited.has(number)),
  );
  return [...new Map(passages.map((passage) => [passage.number, passage])).values()]
    .toSorted((a, b) => a.number - b.number)
    .map(({ number, documentId, documentName, version, position, page }) => ({
      number,
      documentId,
      documentName,
      version,
      position,
      page,
      cited: cited.has(number),
      url: links.to(passagePath({ documentId, version, position })),
    }));
}
