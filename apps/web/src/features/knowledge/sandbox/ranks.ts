import type { Passage } from '@signalbox/contracts';

type Place = Pick<Passage, 'documentId' | 'position'>;

export function keyOf({ documentId, position }: Place): string {
  return `${documentId}:${position}`;
}

/** From 1, or null if the list does not have the passage. */
export function rankIn(results: readonly Place[], passage: Place): number | null {
  return results.findIndex((each) => keyOf(each) === keyOf(passage)) + 1 || null;
}
