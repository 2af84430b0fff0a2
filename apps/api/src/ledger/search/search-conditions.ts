import sql, { empty, join, type Sql } from 'sql-template-tag';
import { invalid } from '../../platform/index.ts';
import { matches, piecesOf } from './search-index.ts';
import { parseSearch, type Term } from './words.ts';

const MAX_TERMS = 40;

/** The offset keeps Postgres from making a join, and the order from building a bitmap each time. */
const EVENT_BY_EVENT = sql`ORDER BY seq OFFSET 0`;

/** A condition on `sessions`: each term is somewhere in the session, not necessarily in one event. */
export function searchCondition(search: string): Sql {
  return conditionOf(search, empty);
}

/** The same, for looking into one session after another instead of the index of words. */
export function searchConditionBySession(search: string): Sql {
  return conditionOf(search, EVENT_BY_EVENT);
}

/** The words and phrases that every match has. */
export function requiredPhrases(search: string): string[][] {
  return termsOf(search)
    .filter((term) => !term.excluded)
    .flatMap((term) => piecesOf(term));
}

function conditionOf(search: string, ending: Sql): Sql {
  const terms = termsOf(search);
  if (terms.length === 0) return sql`false`;

  const conditions = terms.map((term) => {
    const pieces = piecesOf(term).map(
      (piece) => sql`EXISTS (
        SELECT FROM ledger_search WHERE session_id = sessions.id AND ${matches(piece)} ${ending})`,
    );
    const found = join(pieces, ' AND ');
    return term.excluded ? sql`NOT (${found})` : found;
  });
  return join(conditions, ' AND ');
}

function termsOf(search: string): Term[] {
  const terms = parseSearch(search);
  if (terms.length > MAX_TERMS) {
    throw invalid('q', `At most ${MAX_TERMS} words; put a longer passage in quotes`);
  }
  return terms;
}
