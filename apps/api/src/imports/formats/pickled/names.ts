import { AGENTS_OWN } from '@signalbox/contracts';
import type { Field } from '../../reading/field.ts';
import { NAME } from '../values.ts';

/** The suite's name for the whole collection, which a scenario gets unless it names a source. */
export const EVERY_SOURCE = 'all sources';

const MAX_CHOICES = 99;

/** The entries of a mapping of targets, sources or toolsets. */
export function choicesIn(mapping: Field): Field[] {
  const members = mapping.members();
  if (members.length > MAX_CHOICES) mapping.fault(`At most ${MAX_CHOICES} entries`);
  for (const member of members) {
    if (NAME.safeParse(member.key).data !== member.key)
      member.fault('A name has from 1 to 200 characters, and no space at either end');
  }
  return members;
}

/** A file may use a name that means something else in a suite. */
export function nameInSuite(name: string): string {
  return name === AGENTS_OWN || name === EVERY_SOURCE ? `${name} (from the file)` : name;
}

export function readName(field: Field, known: string[], noun: string): string | undefined {
  const name = field.read(NAME);
  if (name === undefined || known.includes(name)) return name;
  field.fault(`The file declares no ${noun} named "${name}"`);
  return undefined;
}

export function readNames(list: Field, known: string[], noun: string): string[] {
  return [...new Set(list.items().flatMap((item) => readName(item.needed(), known, noun) ?? []))];
}

/** Reads names that must differ from each other. */
export function distinctNames(): (field: Field) => string {
  const lines = new Map<string, number>();
  return (field) => {
    const name = field.needed().read(NAME);
    if (name === undefined) return '';
    if (lines.has(name)) field.fault(`Line ${lines.get(name)} already has this name`);
    else lines.set(name, field.line);
    return name;
  };
}
