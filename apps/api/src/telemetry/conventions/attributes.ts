import { isJsonObject, jsonToText, type Json, type JsonObject } from '@signalbox/contracts';
import { jsonOrText } from '../../platform/index.ts';
import { hasMoreValuesThan } from '../otlp/json-outline.ts';

/** Each value is masked, hashed and indexed by itself, so a text with more stays a text. */
const MAX_PARSED_VALUES = 50_000;
const MAX_INDEXED_ITEMS = 10_000;

/** A span's attributes. Where several keys are given, the first that is set wins. */
export class Attributes {
  constructor(private readonly values: ReadonlyMap<string, Json>) {}

  get(...keys: string[]): Json | undefined {
    return keys.map((key) => this.values.get(key)).find((value) => value != null && value !== '');
  }

  text(...keys: string[]): string | undefined {
    const value = this.get(...keys);
    return value === undefined ? undefined : jsonToText(value);
  }

  /** Most exporters cannot send a structure, and send its JSON text instead. */
  structure(...keys: string[]): Json | undefined {
    const value = this.get(...keys);
    if (typeof value !== 'string' || !/^\s*["[{]/.test(value)) return value;
    return hasMoreValuesThan(MAX_PARSED_VALUES, value) ? value : jsonOrText(value);
  }

  /** Those whose key starts with one of the prefixes, under their full keys. */
  startingWith(...prefixes: string[]): JsonObject {
    return Object.fromEntries(
      this.values.entries().filter(([key]) => prefixes.some((prefix) => key.startsWith(prefix))),
    );
  }

  /** A list that was flattened into `prefix.0.field`, `prefix.1.field` and so on. */
  list(prefix: string): Attributes[] {
    const items = new Map<number, Map<string, Json>>();
    for (const [key, value] of this.values) {
      const match = key.startsWith(prefix) && /^\.(\d+)\.(.+)/.exec(key.slice(prefix.length));
      if (!match || Number(match[1]) >= MAX_INDEXED_ITEMS) continue;
      const index = Number(match[1]);
      items.set(index, (items.get(index) ?? new Map<string, Json>()).set(match[2]!, value));
    }
    return [...items].toSorted(([a], [b]) => a - b).map(([, item]) => new Attributes(item));
  }
}

/** What is at this path in a structure of unknown shape. */
export function at(value: Json | undefined, ...path: string[]): Json | undefined {
  return path.reduce((inner, key) => (isJsonObject(inner) ? inner[key] : undefined), value);
}
