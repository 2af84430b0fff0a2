import sql, { type Sql } from 'sql-template-tag';

/** A chunk, and how well it matches by one measure. */
export interface Ranked {
  buildId: number;
  position: number;
  score: number;
}

/** The searched shelves of one index, which are those that the reader may see. */
export interface Readable {
  indexId: number;
  shelfIds: number[];
  builds: number;
  chunks: number;
  length: number;
  /** Of every label. It decides only how to search. */
  chunksInIndex: number;
  /** Set if the search is narrowed to some sources. The statistics stay those of the shelves. */
  onlyBuildIds?: number[];
}

export function isNarrowed(readable: Readable[]): boolean {
  return readable.some((index) => index.onlyBuildIds !== undefined);
}

/** The ids of the builds that are searched. */
export function searchedBuilds(readable: Readable[]): Sql {
  if (isNarrowed(readable)) {
    const buildIds = readable.flatMap((index) => index.onlyBuildIds ?? []);
    return sql`SELECT unnest(${buildIds}::integer[]) AS id`;
  }
  const shelfIds = readable.flatMap((index) => index.shelfIds);
  return sql`SELECT id FROM knowledge_builds WHERE shelf_id = ANY(${shelfIds})`;
}

/** How many of each list are fused. It is the same for any topK, so a longer list starts the same. */
export const FUSION_DEPTH = 100;

function keyOf({ buildId, position }: Ranked): string {
  return `${buildId}:${position}`;
}

/** Ties go by the order of the text, so that the same search gives the same list. */
export function bestFirst(ranked: Ranked[]): Ranked[] {
  return ranked.toSorted(
    (a, b) => b.score - a.score || a.buildId - b.buildId || a.position - b.position,
  );
}

/** From 0 for the worst of the list to 1 for its best. */
export function scaled(ranked: Ranked[]): Ranked[] {
  const scores = ranked.map(({ score }) => score);
  const best = Math.max(...scores);
  // A short list's last entry is still a match, and must count for more than none.
  const worst = ranked.length < FUSION_DEPTH ? Math.min(0, ...scores) : Math.min(...scores);
  return ranked.map((each) => ({
    ...each,
    score: best > worst ? (each.score - worst) / (best - worst) : 1,
  }));
}

/** The mean of each chunk's two scaled scores, where a missing one counts as 0. */
export function fuse(byVector: Ranked[], byKeyword: Ranked[]): Ranked[] {
  const fused = new Map<string, Ranked>();
  for (const each of [...byVector, ...byKeyword]) {
    const soFar = fused.get(keyOf(each))?.score ?? 0;
    fused.set(keyOf(each), { ...each, score: soFar + each.score / 2 });
  }
  return [...fused.values()];
}
