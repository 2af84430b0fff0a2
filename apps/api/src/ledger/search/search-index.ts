import type { SessionEvent } from '@signalbox/contracts';
import sql, { type Sql } from 'sql-template-tag';
import { recordsOf } from '../../platform/index.ts';
import type { Growth } from '../chain/event-store.ts';
import { foldedWords, searchableText, type Term } from './words.ts';

/** Keeps a tsvector within its limits on size and positions. */
const WORDS_PER_ROW = 1000;
/** Rows overlap, so that a phrase across their border is found. */
const OVERLAP = 20;

export const WORDS_INDEXED_TOGETHER: number = WORDS_PER_ROW + OVERLAP;

export function searchInsertion(sessions: Growth[]): Sql {
  const rows = [];
  for (const { chainId: id, added } of sessions) {
    for (const { event } of added) {
      const words = foldedWords(searchableText(event as SessionEvent));
      for (let start = 0; start < words.length; start += WORDS_PER_ROW) {
        const text = words.slice(start, start + WORDS_INDEXED_TOGETHER).join(' ');
        rows.push({ id, seq: event.seq, start, text });
      }
    }
  }
  return sql`
    INSERT INTO ledger_search (session_id, seq, first_word, words)
    SELECT id, seq, start, to_tsvector('ledger_words', text)
      FROM ${recordsOf(rows, 'added (id text, seq integer, start integer, text text)')}`;
}

/** A phrase longer than the overlap may be in no single row, so it is sought piece by piece. */
export function piecesOf({ words }: Term): string[][] {
  const pieces = [words.slice(0, OVERLAP + 1)];
  for (let start = OVERLAP; start < words.length - 1; start += OVERLAP) {
    pieces.push(words.slice(start, start + OVERLAP + 1));
  }
  return pieces;
}

export function matches(phrase: string[]): Sql {
  return sql`words @@ phraseto_tsquery('ledger_words', ${phrase.join(' ')})`;
}
