import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import { invalid, isSameJson, MASK, memberOf } from '../../platform/index.ts';

/** One place in the arguments: what the reviewer was shown there, and what is really there. */
interface Original {
  shown: Json | undefined;
  exact: Json | undefined;
}

/** The edited arguments, with the real value wherever the reviewer left a mask as it was. */
export function unmaskEdit(edited: JsonObject, original: Original, field: string): JsonObject {
  return restore(edited, original, [field]) as JsonObject;
}

function restore(edited: Json, original: Original, path: string[]): Json {
  const { shown, exact } = original;
  if (exact !== undefined && (isSameJson(edited, shown) || isSameJson(edited, exact))) return exact;

  if (Array.isArray(edited)) {
    return edited.map((item, index) =>
      restore(item, originalItem(edited, index, original), [...path, String(index)]),
    );
  }
  if (isJsonObject(edited)) {
    return Object.fromEntries(
      Object.entries(edited).map(([name, value]) => {
        const member = { shown: memberOf(shown, name), exact: memberOf(exact, name) };
        return [name, restore(value, member, [...path, name])];
      }),
    );
  }

  if (typeof edited === 'string' && edited.includes(MASK)) {
    const [field = '', ...inside] = path;
    throw invalid(
      field,
      `${inside.join('.')} holds a mask whose real value cannot be told. Leave it as it was, or enter the whole value`,
    );
  }
  return edited;
}

/** Items can be removed or reordered, and one must never get the secret of another. */
function originalItem(edited: Json[], index: number, { shown, exact }: Original): Original {
  const none = { shown: undefined, exact: undefined };
  if (!Array.isArray(shown) || !Array.isArray(exact)) return none;
  const at = (position: number): Original => ({ shown: shown[position], exact: exact[position] });

  const twins = shown.flatMap((item, position) =>
    isSameJson(item, edited[index]) ? [position] : [],
  );
  if (twins.length === 1) return at(twins[0] ?? index);

  // A changed item is known only by its place, so the others must all have kept theirs.
  const othersStayed = shown.every(
    (item, position) => position === index || isSameJson(item, edited[position]),
  );
  const isInPlace = edited.length === shown.length && (twins.includes(index) || othersStayed);
  return isInPlace ? at(index) : none;
}
