import { Injectable } from '@nestjs/common';
import type { Highlight, SessionEvent } from '@signalbox/contracts';
import sql, { join } from 'sql-template-tag';
import { Database, type Ctx } from '../../platform/index.ts';
import { excerpt } from './excerpt.ts';
import { matches } from './search-index.ts';
import { parseSearch, searchableText } from './words.ts';

type Hit = SessionEvent & { sessionId: string; stems: string[] };

@Injectable()
export class Highlighter {
  constructor(private readonly db: Database) {}

  /** For each session, the passage that matches most terms. */
  async highlight(ctx: Ctx, sessionIds: string[], search: string): Promise<Map<string, Highlight>> {
    const terms = parseSearch(search).filter((term) => !term.excluded);
    if (terms.length === 0 || sessionIds.length === 0) return new Map();

    const words = terms.map((term) => term.phrase).join(' ');
    const score = join(
      terms.map((term) => sql`(${matches(term)})::int`),
      ' + ',
    );
    // Instructions come last, since they are the same in every session of an agent.
    const hits = await this.db.adHoc<Hit>(
      ctx,
      sql`SELECT hit.*, tsvector_to_array(to_tsvector('ledger_words', ${words})) AS stems
            FROM unnest(${sessionIds}::text[]) AS wanted (id), LATERAL (
              SELECT session_id, event.seq, type, data
                FROM ledger_search search
                JOIN ledger_events event ON (chain_id, event.seq) = (session_id, search.seq)
               WHERE session_id = wanted.id AND ${score} > 0
               ORDER BY type = 'message.system', ${score} DESC, event.seq
               LIMIT 1
            ) AS hit`,
    );

    const sought = words.split(' ');
    return new Map(
      hits.map((hit) => [
        hit.sessionId,
        { seq: hit.seq, parts: excerpt(searchableText(hit), sought, hit.stems) },
      ]),
    );
  }
}
