import type { Bands } from '@signalbox/contracts';
import { EmbeddingError, type Embedder } from './embedders.ts';
import { cosine, dot, type Vector } from './vectors.ts';

/** What the first use of an index's model showed. */
export interface Profile {
  dimensions: number;
  maxTokens: number;
  bands: Bands;
}

/** The most that pgvector stores. */
const MAX_DIMENSIONS = 16_000;

/** Each question has its own answer, and nothing to do with the other answers. */
const PROBES = [
  [
    'How many days of leave do I get?',
    'Staff earn 25 days of paid holiday a year. Up to five unused days carry over to the next.',
  ],
  [
    'Why does bread dough rise?',
    'Yeast feeds on the sugars in flour and gives off carbon dioxide, which the gluten traps.',
  ],
  [
    'I forgot my password',
    'If you cannot sign in, ask for a reset link. It comes by email and works for one hour.',
  ],
  [
    'What causes the tides?',
    'The pull of the Moon, and less so of the Sun, raises and lowers the sea twice a day.',
  ],
  [
    'Can I send back a damaged item?',
    'Goods that arrive broken can be returned within 30 days, and we refund the postage too.',
  ],
  [
    'When should the engine oil be changed?',
    'Service the car every 15,000 km or once a year. That includes new oil and a new filter.',
  ],
] as const;

/** How far the bands lie along the way from an unrelated passage's similarity to an answer's. */
const WEAK_BELOW = 0.5;
const STRONG_FROM = 0.85;

/** Similarities differ widely between models, so the bands are measured and not fixed. */
export async function profileOf(embedder: Embedder): Promise<Profile> {
  const answers = await embedder.embed(
    PROBES.map(([, answer]) => answer),
    'passage',
  );
  const questions = await embedder.embed(
    PROBES.map(([question]) => question),
    'query',
  );
  const dimensions = answers[0]?.length ?? 0;
  if (dimensions > MAX_DIMENSIONS)
    throw new EmbeddingError(`The model's vectors have over ${MAX_DIMENSIONS} dimensions.`);
  assertUsable([...questions, ...answers], dimensions);

  const related: number[] = [];
  const unrelated: number[] = [];
  for (const [asked, question] of questions.entries()) {
    for (const [answered, answer] of answers.entries()) {
      (asked === answered ? related : unrelated).push(cosine(question, answer));
    }
  }
  const along = (share: number): number =>
    Number((mean(unrelated) + share * (mean(related) - mean(unrelated))).toFixed(2));

  const { maxTokens } = await embedder.chunk([]);
  return { dimensions, maxTokens, bands: { weak: along(WEAK_BELOW), strong: along(STRONG_FROM) } };
}

/** A provider can change what a model's name stands for. */
export function assertUsable(vectors: Vector[], dimensions: number): void {
  for (const vector of vectors) {
    if (vector.length !== dimensions) {
      throw new EmbeddingError(
        `The model gave a vector of ${vector.length} dimensions, but the collection has ${dimensions}. Rebuild the collection.`,
      );
    }
    const squaredLength = dot(vector, vector);
    if (squaredLength === 0 || !Number.isFinite(squaredLength))
      throw new EmbeddingError('The model gave a vector that is empty or not made of numbers.');
  }
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
