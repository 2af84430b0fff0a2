import { Injectable } from '@nestjs/common';
import type { Bands, Passage, SearchResult } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Database } from '../../platform/index.ts';
import type { ReadingCtx } from '../clearance.ts';
import { vectorText, type Vector } from '../embedding/vectors.ts';
import type { Ranked } from './ranking.ts';
import { matchesIn } from './terms.ts';

/** The query as the model of some indexes embedded it. */
export interface EmbeddedQuery {
  indexIds: number[];
  vector: Vector;
}

interface Row extends Passage {
  bands: Bands | null;
}

/** Turns ranked chunks into results. */
@Injectable()
export class Passages {
  constructor(private readonly db: Database) {}

  async describe(
    ctx: ReadingCtx,
    ranked: Ranked[],
    query: { terms: Map<string, number>; embedded: EmbeddedQuery[] },
  ): Promise<SearchResult[]> {
    if (ranked.length === 0) return [];
    const indexIds = query.embedded.flatMap((each) => each.indexIds);
    const vectors = query.embedded.flatMap((each) =>
      each.indexIds.map(() => vectorText(each.vector)),
    );

    const rows = await this.db.adHoc<Row>(
      ctx,
      sql`SELECT found.*, ranked.position, score
            FROM unnest(${ranked.map(({ buildId }) => buildId)}::integer[],
                        ${ranked.map(({ position }) => position)}::integer[],
                        ${ranked.map(({ score }) => score)}::float8[])
                   WITH ORDINALITY AS ranked (build_id, position, score, rank),
                 LATERAL (
                   SELECT document_id, document.name AS document_name, document.description,
                          document.collection_id, collection.name AS collection_name, source_id,
                          (SELECT name FROM knowledge_sources WHERE id = source_id) AS source_name,
                          version, heading, page, text, collection.labels || document.labels AS labels,
                          1 - (embedding <=> (${vectors}::vector[])[array_position(${indexIds}::integer[], build.index_id)])
                            AS similarity,
                          (SELECT profile->'bands' FROM knowledge_indexes WHERE id = build.index_id) AS bands
                     FROM knowledge_builds AS build
                     JOIN knowledge_documents AS document ON document.id = document_id
                     JOIN knowledge_collections AS collection ON collection.id = document.collection_id
                     JOIN knowledge_chunks AS chunk ON chunk.build_id = build.id
                     JOIN knowledge_vectors AS vector ON vector.build_id = build.id
                    WHERE build.id = ranked.build_id
                      AND chunk.position = ranked.position AND vector.position = ranked.position
                   OFFSET 0
                 ) AS found
           ORDER BY rank`,
    );
    return rows.map(({ bands, ...passage }) => ({
      ...passage,
      labels: [...new Set(passage.labels)].toSorted(),
      strength: strengthOf(passage.similarity, bands),
      matches: matchesIn(passage.text, query.terms),
    }));
  }
}

function strengthOf(similarity: number | null, bands: Bands | null): SearchResult['strength'] {
  if (similarity === null || bands === null) return null;
  if (similarity >= bands.strong) return 'STRONG';
  return similarity < bands.weak ? 'WEAK' : 'FAIR';
}
