import { sha256 } from '../platform/index.ts';

// Embeddings cannot tell a duplicate: facts that differ in a number, a name, a "not" or the order
// of two words embed more alike than many rewordings do. So only the wording is evened out here.

/** Words and numbers with their inner punctuation, and every other sign by itself. */
const TOKEN = /[\p{L}\p{M}\p{N}]+(?:[.,'][\p{L}\p{M}\p{N}]+)*|\S/gu;
/** In any other, capitals matter: `aB3` is not `Ab3`, and `MB` is not `Mb`. */
const PLAIN_WORD = /^(\p{L}\p{Ll}?|[\p{L}\p{M}']{3,})$/u;

const SPELT_OUT: Record<string, string> = {
  "i'm": 'i am',
  "i've": 'i have',
  "don't": 'do not',
  "doesn't": 'does not',
  "didn't": 'did not',
  "isn't": 'is not',
  "aren't": 'are not',
  "hasn't": 'has not',
  "haven't": 'have not',
  "can't": 'can not',
  cannot: 'can not',
  "won't": 'will not',
};
const THIRD_PERSON: Record<string, string> = { am: 'is', have: 'has', do: 'does', go: 'goes' };
const UNINFLECTED = /^(can|could|will|would|shall|should|may|might|must|was|had|did|\S{2,}[^e]ed)$/;
const ADVERB = /^(always|never|often|also|still|sometimes|usually|rarely|only|really)$/;

/** The same for two texts only if they say the same in nearly the same words. */
export function gistOf(text: string): string {
  const even = text
    .trim()
    .normalize('NFC')
    .replaceAll('’', "'")
    .replace(/[.!。]$/, '');
  const words = (even.match(TOKEN) ?? [])
    .map((token) => (PLAIN_WORD.test(token) ? token.toLowerCase() : token))
    .flatMap((word) => (Object.hasOwn(SPELT_OUT, word) ? SPELT_OUT[word]!.split(' ') : word))
    .filter((word) => word !== 'the');
  return sha256(aboutTheUser(words).join(' '));
}

/** People write "I prefer" and "my", where agents write "the user prefers" and "the user's". */
function aboutTheUser(words: string[]): string[] {
  const owned = words.map((word) => (word === 'my' ? "user's" : word));
  if (owned[0] !== 'i') return owned;

  const verbAt = ADVERB.test(owned[1] ?? '') ? 2 : 1;
  return owned.map((word, at) => (at === verbAt ? thirdPerson(word) : word)).with(0, 'user');
}

function thirdPerson(verb: string): string {
  if (Object.hasOwn(THIRD_PERSON, verb)) return THIRD_PERSON[verb]!;
  if (UNINFLECTED.test(verb)) return verb;
  if (/[^aeiou]y$/.test(verb)) return `${verb.slice(0, -1)}ies`;
  return /(s|x|z|ch|sh)$/.test(verb) ? `${verb}es` : `${verb}s`;
}

interface Candidate {
  id: string;
  gist: string;
  labels: string[];
}

/**
 * The ids of those that another makes needless. That one has no label which they lack, so the fact
 * cannot be hidden sooner than before. Among equals the first in the list stays.
 */
export function duplicatesAmong(memories: Candidate[]): string[] {
  const kept = new Map<string, Candidate[]>();
  const duplicates: string[] = [];
  for (const memory of memories.toSorted((a, b) => a.labels.length - b.labels.length)) {
    const alike = kept.get(memory.gist) ?? [];
    if (alike.some(({ labels }) => labels.every((label) => memory.labels.includes(label))))
      duplicates.push(memory.id);
    else kept.set(memory.gist, [...alike, memory]);
  }
  return duplicates;
}
