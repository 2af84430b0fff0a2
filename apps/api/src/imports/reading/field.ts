import { isJsonObject, type Json } from '@signalbox/contracts';
import type { z } from 'zod';
import { findingAt, type Path } from './findings.ts';
import type { Source } from './source.ts';

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping',
  record: 'a mapping',
};

/**
 * A place in a file, whether or not anything is there. Reading a wrong value records a fault and
 * gives undefined, so that one pass finds every fault.
 */
export class Field {
  constructor(
    private readonly source: Source,
    readonly value: Json | undefined,
    readonly path: Path = [],
    /** For a missing field, that of the nearest one around it. */
    readonly line = 1,
  ) {}

  get isPresent(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get key(): string {
    return String(this.path.at(-1));
  }

  at(key: string | number): Field {
    const { source, value: parent } = this;
    const has = (isJsonObject(parent) || Array.isArray(parent)) && Object.hasOwn(parent, key);
    const value = has ? (parent as Record<string, Json>)[key] : undefined;
    return new Field(source, value, [...this.path, key], source.lineOf(parent, key) ?? this.line);
  }

  /** Where real files spell one field in several ways. */
  firstOf(first: string, ...others: string[]): Field {
    return this.at([first, ...others].find((key) => this.at(key).isPresent) ?? first);
  }

  /** The same field at a line of its text, from 1. Only a `|` block keeps the lines of the file. */
  lineOfText(line: number): Field {
    const { source, value, path } = this;
    return source.beginsBlock(this.line) ? new Field(source, value, path, this.line + line) : this;
  }

  fault(message: string): void {
    this.source.faults.add(findingAt(this.line, this.path, message));
  }

  warn(message: string): void {
    this.source.warnings.add(findingAt(this.line, this.path, message));
  }

  /** Faults if nothing is there. */
  needed(): this {
    if (!this.isPresent) this.fault('Required');
    return this;
  }

  read<Value>(schema: z.ZodType<Value>): Value | undefined {
    if (!this.isPresent) return undefined;
    const { data, error } = schema.safeParse(this.value);
    for (const issue of error?.issues ?? []) {
      const field = issue.path.reduce<Field>((outer, step) => outer.at(String(step)), this);
      field.fault(field.value === undefined ? 'Required' : wordingOf(issue, field.value));
    }
    return data;
  }

  isMapping(): boolean {
    if (this.isPresent && !isJsonObject(this.value)) this.fault('Must be a mapping');
    return isJsonObject(this.value);
  }

  /** In the order of the file, which an object does not keep for keys that are numbers. */
  members(): Field[] {
    const keys = this.isMapping() ? Object.keys(this.value ?? {}) : [];
    return keys.map((key) => this.at(key)).toSorted((a, b) => a.line - b.line);
  }

  items(): Field[] {
    if (Array.isArray(this.value)) return this.value.map((_item, index) => this.at(index));
    if (this.isPresent) this.fault('Must be a list');
    return [];
  }

  /** What is not known to be harmless might restrict something. */
  warnOfOthers(known: readonly string[]): void {
    for (const member of this.members()) {
      if (!known.includes(member.key) && !member.key.startsWith('x-'))
        member.warn('Not enforced: this field is unknown');
    }
  }
}

function wordingOf(issue: z.core.$ZodIssue, value: Json): string {
  if (issue.code === 'invalid_value')
    return `Must be one of ${issue.values.join(', ')}, not ${JSON.stringify(value)}`;
  const type = issue.code === 'invalid_type' && TYPE_NAMES[issue.expected];
  return type ? `Must be ${type}` : issue.message;
}
