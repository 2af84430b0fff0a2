import { Injectable } from '@nestjs/common';
import type { Highlight, SessionEvent } from '@signalbox/contracts';
import sql, { join } from 'sql-template-tag';
import { Database, wordsIn, type Ctx, type Word } from '../../platform/index.ts';
import { excerpt, type Sought } from './excerpt.ts';
import { requiredPhrases } from './search-conditions.ts';
import { matches, WORDS_INDEXED_TOGETHER } from './search-index.ts';
import { searchableText } from './words.ts';

type Hit = SessionEvent & { sessionId: string; firstWord: number };

@Injectable()
export class Highlighter {
  constructor(private readonly db: Database) {}

  /** For each session, the passage that matches most terms. */
  async highlight(ctx: Ctx, sessionIds: string[], search: string): Promise<Map<string, Highlight>> {
    const phrases = requiredPhrases(search);
    if (phrases.length === 0 || sessionIds.length === 0) return new Map();

    const passages = (await this.bestHits(ctx, sessionIds, phrases)).map((hit) => {
      const text = searchableText(hit);
      // One word more on each side tells the excerpt whether the text goes on.
      const from = Math.max(0, hit.firstWord - 1);
      const words = wordsIn(text)
        .drop(from)
        .take(WORDS_INDEXED_TOGETHER + 2);
      return { hit, text, words: words.toArray() };
    });

    const found = passages.flatMap(({ words }) => words);
    const sought = await this.withStems(ctx, phrases, found);
    return new Map(
      passages.map(({ hit, text, words }) => [
        hit.sessionId,
        { seq: hit.seq, parts: excerpt(text, words, sought) },
      ]),
    );
  }

  /** Instructions come last, since they are the same in every session of an agent. */
  private bestHits(ctx: Ctx, sessionIds: string[], phrases: string[][]): Promise<Hit[]> {
    const score = join(
      phrases.map((phrase) => sql`(${matches(phrase)})::int`),
      ' + ',
    );
    return this.db.adHoc(
      ctx,
      sql`SELECT hit.* FROM unnest(${sessionIds}::text[]) AS wanted (id), LATERAL (
            SELECT session_id, first_word, event.seq, type, data
              FROM ledger_search search
              JOIN ledger_events event ON (chain_id, event.seq) = (session_id, search.seq)
             WHERE session_id = wanted.id AND ${score} > 0
             ORDER BY type = 'message.system', ${score} DESC, event.seq, first_word
             LIMIT 1
          ) AS hit`,
    );
  }

  /** Postgres does the stemming, so that what is marked is what it matched. */
  private async withStems(ctx: Ctx, phrases: string[][], found: Word[]): Promise<Sought> {
    const soughtWords = phrases.flat();
    const initials = new Set(soughtWords.map((word) => word[0]));
    const candidates = [...new Set([...soughtWords, ...found.map((word) => word.folded)])].filter(
      (word) => initials.has(word[0]) && /^[a-z]+$/.test(word),
    );
    const rows = await this.db.query<{ word: string; stem: string }>(
      ctx,
      sql`SELECT word, (ts_lexize('ledger_stems', word))[1] AS stem
            FROM unnest(${candidates}::text[]) AS word`,
    );

    const stems = new Map(rows.map(({ word, stem }) => [word, stem]));
    const stemOf = (word: string): string => stems.get(word) ?? word;
    return { phrases: phrases.map((phrase) => phrase.map((word) => stemOf(word))), stemOf };
  }
}
