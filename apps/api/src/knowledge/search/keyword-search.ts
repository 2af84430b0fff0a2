import { Injectable } from '@nestjs/common';
import sql, { type Sql } from 'sql-template-tag';
import { Database } from '../../platform/index.ts';
import type { ReadingCtx } from '../clearance.ts';
import { FUSION_DEPTH, isNarrowed, searchedBuilds, type Ranked, type Readable } from './ranking.ts';
import { termKey } from './terms.ts';

/** One of the query's terms in one index. */
interface Sought {
  key: number;
  weight: number;
  /** How many readable chunks of the index hold it. */
  chunks: number;
  /** Looking it up in each readable document is cheaper than reading all its postings. */
  isProbed: boolean;
  /** In postings read. */
  cost: number;
}

const K1 = 1.2;
const B = 0.75;
/** Reading this many postings takes about 15 ms. */
const POSTINGS_BUDGET = 20_000;
const POSTINGS_PER_PROBE = 4;
const CANDIDATES = 200;

/**
 * BM25. The rarest terms, as many as the budget allows, find the candidates, which are then scored
 * with every term. All statistics are of the chunks that the reader may see.
 */
@Injectable()
export class KeywordSearch {
  constructor(private readonly db: Database) {}

  async rank(ctx: ReadingCtx, readable: Readable[], terms: Map<string, number>): Promise<Ranked[]> {
    const sought = await this.weigh(ctx, readable, terms);
    if (sought.length === 0) return [];

    const averageLength = sum(readable, 'length') / sum(readable, 'chunks');
    const saturation = sql`count * ${K1 + 1}::float8
      / (count + ${K1 * (1 - B)}::float8 + ${(K1 * B) / averageLength}::float8 * length)`;
    // The rarest terms of the whole index may not occur in the sources at all.
    const affordable = isNarrowed(readable) ? sought : rarestWithinBudget(sought);
    const candidates = sql`
      SELECT build_id, position, sum(weight * ${saturation}) AS score
        FROM (${postingsOf(affordable, readable)}) AS posting
       GROUP BY build_id, position ORDER BY score DESC, build_id, position`;
    const common = sought.filter((term) => !affordable.includes(term));
    if (common.length === 0) return this.db.adHoc(ctx, sql`${candidates} LIMIT ${FUSION_DEPTH}`);

    const keys = common.map(({ key }) => key);
    return this.db.adHoc(
      ctx,
      sql`SELECT build_id, position, candidate.score + coalesce(rest.score, 0) AS score
            FROM (${candidates} LIMIT ${CANDIDATES}) AS candidate, LATERAL (
              SELECT sum((${common.map(({ weight }) => weight)}::float8[])[array_position(${keys}::bigint[], term)]
                         * ${saturation}) AS score
                FROM (SELECT unnest(terms) AS term, unnest(counts) AS count, length FROM knowledge_chunks
                       WHERE build_id = candidate.build_id AND position = candidate.position) AS entry
               WHERE term = ANY(${keys}::bigint[])
            ) AS rest
           ORDER BY score DESC, build_id, position LIMIT ${FUSION_DEPTH}`,
    );
  }

  /** Those that some readable chunk holds. */
  private async weigh(
    ctx: ReadingCtx,
    readable: Readable[],
    terms: Map<string, number>,
  ): Promise<Sought[]> {
    const keysByTerm = [...terms].map(([term, repeats]) => ({
      repeats,
      places: readable.map((index) => ({ index, key: termKey(index.indexId, term) })),
    }));
    const counted = await this.db.adHoc<{ term: number; chunks: number }>(
      ctx,
      sql`SELECT term, sum(chunks) AS chunks FROM knowledge_term_counts
           WHERE term = ANY(${keysByTerm.flatMap(({ places }) => places.map(({ key }) => key))}::bigint[])
           GROUP BY term`,
    );
    const chunksByKey = new Map(counted.map(({ term, chunks }) => [term, chunks]));
    const allChunks = sum(readable, 'chunks');

    return keysByTerm.flatMap(({ repeats, places }) => {
      const found = places
        .map((place) => ({ ...place, chunks: chunksByKey.get(place.key) ?? 0 }))
        .filter(({ chunks }) => chunks > 0);
      const holders = sum(found, 'chunks');
      const weight = repeats * Math.log(1 + (allChunks - holders + 0.5) / (holders + 0.5));

      return found.map(({ index, key, chunks }) => {
        const scanCost = (chunks * index.chunksInIndex) / index.chunks;
        const probeCost = chunks + sum(readable, 'builds') * POSTINGS_PER_PROBE;
        return {
          key,
          weight,
          chunks,
          isProbed: probeCost < scanCost || isNarrowed(readable),
          cost: Math.min(scanCost, probeCost),
        };
      });
    });
  }
}

/** It goes over the budget only to find enough candidates. */
function rarestWithinBudget(sought: Sought[]): Sought[] {
  const taken: Sought[] = [];
  let cost = 0;
  let postings = 0;
  for (const term of sought.toSorted((a, b) => a.chunks - b.chunks || a.key - b.key)) {
    if (cost + term.cost > POSTINGS_BUDGET && postings >= FUSION_DEPTH) break;
    taken.push(term);
    cost += term.cost;
    postings += term.chunks;
  }
  return taken;
}

/** `OFFSET 0` holds the planner to one index lookup for each term. */
function postingsOf(sought: Sought[], readable: Readable[]): Sql {
  const lookUp = (terms: Sought[], condition: Sql): Sql => sql`
    SELECT weight, found.*
      FROM unnest(${terms.map(({ key }) => key)}::bigint[], ${terms.map(({ weight }) => weight)}::float8[])
             AS sought (term, weight),
           LATERAL (SELECT build_id, position, count, length FROM knowledge_postings
                     WHERE term = sought.term AND ${condition} OFFSET 0) AS found`;
  const inReadableBuilds = sql`build_id = ANY(ARRAY(${searchedBuilds(readable)}))`;

  const scanned = sought.filter(({ isProbed }) => !isProbed);
  const probed = sought.filter(({ isProbed }) => isProbed);
  return sql`${lookUp(scanned, sql`true`)} UNION ALL ${lookUp(probed, inReadableBuilds)}`;
}

function sum<Field extends string>(items: Record<Field, number>[], field: Field): number {
  return items.reduce((total, item) => total + item[field], 0);
}
