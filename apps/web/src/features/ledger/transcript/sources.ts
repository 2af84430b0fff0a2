import { citedNumbers, type RetrievedPassage, type SessionEvent } from '@signalbox/contracts';
import { plural, showInvisible } from '../../../lib/format.ts';

export type Retrieval = SessionEvent<'knowledge.retrieved'>;

export interface Source {
  passage: RetrievedPassage;
  /** Of the search that first found it. */
  seq: number;
}

/** By the numbers that answers cite them with. */
export type Sources = ReadonlyMap<number, Source>;

/** A fenced block, which may still be open, a code span, or a number that is a link's text. */
const NOT_PROSE = /(`{3,}|~{3,})[\s\S]*?(?:\1|$)|(``?).*?\2|\[[\d, ]+\]\(/g;

/** The search before a run's first model call. Any other belongs to a tool call. */
export function isOpeningSearch(event: SessionEvent): event is Retrieval {
  return event.type === 'knowledge.retrieved' && event.data.actionId === null;
}

export function collectSources(events: readonly SessionEvent[]): Sources {
  const sources = new Map<number, Source>();
  for (const event of events) {
    if (event.type !== 'knowledge.retrieved') continue;
    for (const passage of event.data.passages) {
      if (!sources.has(passage.number)) sources.set(passage.number, { passage, seq: event.seq });
    }
  }
  return sources;
}

/** A number that an answer made up stays unknown, even if a later search hands it out. */
export function findSource(sources: Sources, number: number, before: number): Source | undefined {
  const source = sources.get(number);
  return source && source.seq < before ? source : undefined;
}

export function citedSources(answer: string, sources: Sources, before: number): Source[] {
  if (sources.size === 0) return [];

  return [...citedNumbers(answer.replaceAll(NOT_PROSE, ' '))]
    .toSorted((a, b) => a - b)
    .flatMap((number) => findSource(sources, number, before) ?? []);
}

export function countPassages({ data: { passages } }: Retrieval): string {
  return passages.length === 0 ? 'nothing found' : plural(passages.length, 'passage');
}

/** Where in its document a passage is. Empty if that has neither headings nor pages. */
export function placeOf({ heading, page }: RetrievedPassage): string {
  return showInvisible([heading, page !== null && `page ${page}`].filter(Boolean).join(', '));
}
