import {
  isExactNumber,
  isJsonObject,
  REDACTIONS,
  type Change,
  type Json,
  type JsonObject,
  type Modification,
} from '@signalbox/contracts';
import { ExpressionError, isSameJson, truncate, type Masker } from '../../platform/index.ts';
import { redact } from './redaction.ts';

export interface Changed {
  input: JsonObject;
  modifications: Modification[];
}

/** Gives the new value of a field, whose present one is undefined if it is absent. */
type Edit = (value: Json | undefined, path: string[]) => Json | undefined;

/** Throws `ExpressionError` if the input does not have the shape that a change needs. */
export function applyChanges(given: JsonObject, changes: Change[], masker: Masker): Changed {
  const modifications: Modification[] = [];
  let input = given;
  for (const change of changes) {
    const { edit, reason } = editOf(change, masker);
    const noted: Edit = (before, path) => {
      const after = edit(before, path);
      if (after === undefined || isSameJson(before, after)) return before;
      modifications.push({ field: nameOf(path), reason });
      return after;
    };
    input = editAt(
      input,
      (change.field ?? '*').split('.'),
      [],
      noted,
      change.type === 'SET',
    ) as JsonObject;
  }
  return { input, modifications };
}

function editOf(change: Change, masker: Masker): { edit: Edit; reason: string } {
  if (change.type === 'SET') return { edit: () => change.value, reason: 'Set by the rule' };
  if (change.type === 'CAP')
    return {
      edit: (value, path) => capped(value, change.max, path),
      reason: `Capped at ${change.max}`,
    };

  const kinds = change.kinds ?? REDACTIONS;
  return {
    edit: (value, path) => value && redact(value, path.at(-1) ?? '', kinds, masker),
    reason: 'Personal data or secrets redacted',
  };
}

/** Text is an error, because a tool may well read "5000" as the amount that it spells. */
function capped(value: Json | undefined, max: number, path: string[]): Json | undefined {
  if (value === undefined || value === null) return value;
  const amount = isExactNumber(value) ? Number(value.rawJSON) : value;
  if (typeof amount !== 'number')
    throw new ExpressionError(`${nameOf(path)} cannot be capped, because it is not a number`);
  // An exact number that rounds to the cap may still lie above it.
  return amount > max || (amount === max && isExactNumber(value)) ? max : value;
}

function editAt(
  value: Json | undefined,
  [step, ...rest]: string[],
  path: string[],
  edit: Edit,
  creates: boolean,
): Json | undefined {
  if (step === undefined) return edit(value, path);
  const descend = (member: Json | undefined, name: string): Json | undefined =>
    editAt(member, rest, [...path, name], edit, creates);

  if (Array.isArray(value) && /^(\*|\d+)$/.test(step)) {
    return value.map((item, index) =>
      step === '*' || Number(step) === index ? (descend(item, String(index)) ?? null) : item,
    );
  }
  const isAbsent = value === undefined || value === null;
  if (isAbsent && (!creates || step === '*')) return value;
  if (!isAbsent && !isJsonObject(value))
    throw new ExpressionError(`${nameOf(path)} has no field ${step}, because it is not an object`);

  const members = new Map(Object.entries(value ?? {}));
  for (const name of step === '*' ? [...members.keys()] : [step]) {
    const changed = descend(members.get(name), name);
    if (changed !== undefined) members.set(name, changed);
  }
  return isAbsent && members.size === 0 ? value : Object.fromEntries(members);
}

function nameOf(path: string[]): string {
  return truncate(path.join('.'), 200);
}
