import type { Library } from '../../apps/api/test/support/knowledge.ts';
import { ndcgAt10, type Query } from '../../apps/api/test/support/retrieval-sets.ts';
import { miss } from '../compare.ts';

export async function measureQuality(
  name: string,
  library: Library,
  queries: Query[],
  target: number,
): Promise<void> {
  const hybrid = await ndcgAt10(library, queries, 'HYBRID');
  const vector = await ndcgAt10(library, queries, 'VECTOR');
  const keyword = await ndcgAt10(library, queries, 'KEYWORD');

  console.log(
    `${name}: nDCG@10 is ${hybrid.toFixed(3)} fused, ${vector.toFixed(3)} by vector and ${keyword.toFixed(3)} by keyword.`,
  );
  if (hybrid < target) miss(`nDCG@10 on ${name} is below ${target}.`);
  if (hybrid <= Math.max(vector, keyword))
    miss(`On ${name}, a single mode is as good as the fusion.`);
}
