import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';
import type { Field } from '../../reading/field.ts';
import { keywords, withDefault } from '../schemas.ts';
import { plainKeywordsOf } from './keywords.ts';
import { targetOf } from './references.ts';

/** In characters, roughly. A model reads a tool's schema with every message. */
const MAX_SCHEMA_SIZE = 100_000;
const MAX_FILE_SIZE = 8_000_000;
const NODE_SIZE = 40;
/** A schema that is too large is tried again with fewer levels. */
const DEPTHS = [20, 4, 2, 1];

class TooLarge extends Error {}

/** Writes schemas out without their references, within a size that no file can make it exceed. */
export class SchemaExpander {
  private fileSize = 0;

  constructor(private readonly root: Field) {}

  expand(field: Field, { withDefaults = true } = {}): JsonObject {
    for (const maxDepth of DEPTHS) {
      if (this.fileSize > MAX_FILE_SIZE) {
        this.root.at('paths').fault('With their references written out, the schemas are too large');
        return {};
      }
      const expansion = new Expansion(this.root, maxDepth, withDefaults);
      try {
        const schema = expansion.of(field, 0);
        if (expansion.isShortened)
          field.warn(`Not enforced below level ${maxDepth}: the schema is too large to write out`);
        return schema;
      } catch (error) {
        if (!(error instanceof TooLarge)) throw error;
      } finally {
        this.fileSize += expansion.size;
      }
    }
    field.warn('Not enforced: the schema is too large to write out');
    return {};
  }
}

class Expansion {
  size = 0;
  isShortened = false;

  private cuts = 0;
  private readonly open = new Set<Json | undefined>();

  constructor(
    private readonly root: Field,
    private readonly maxDepth: number,
    private readonly withDefaults: boolean,
  ) {}

  of(field: Field, depth: number): JsonObject {
    this.spend(NODE_SIZE + field.key.length);
    if (typeof field.value === 'boolean') return field.value ? {} : { not: {} };
    if (!field.isMapping()) return {};

    if (this.open.has(field.value)) {
      field.warn('Not enforced where it contains itself: any value is accepted there');
      return this.cut();
    }
    if (depth > this.maxDepth || this.open.size > 2 * this.maxDepth + 2) {
      this.isShortened = true;
      return this.cut();
    }

    this.open.add(field.value);
    const plain = plainKeywordsOf(field);
    this.spend(JSON.stringify([plain, field.at('default').value]).length + field.members().length);
    const own = {
      ...plain,
      ...this.membersOf(field, depth + 1),
      ...this.choicesOf(field, depth + 1),
    };
    const schema = this.withReferenced(field, own, depth);
    this.open.delete(field.value);
    return this.withDefaults ? withDefault(schema, field.at('default')) : schema;
  }

  private withReferenced(field: Field, own: JsonObject, depth: number): JsonObject {
    const target = field.at('$ref').isPresent && targetOf(this.root, field.at('$ref'));
    if (!target) return own;
    const referenced = this.of(target, depth);
    const clashes = Object.keys(own).some((key) => key !== 'description' && key in referenced);
    return clashes ? { allOf: [referenced, own] } : { ...referenced, ...own };
  }

  private membersOf(field: Field, depth: number): JsonObject {
    const members = field.at('properties').members();
    const readOnly = new Set(
      members.filter((member) => this.isReadOnly(member)).map(({ key }) => key),
    );
    const properties = members
      .filter(({ key }) => !readOnly.has(key))
      .map((member): [string, Json] => [member.key, this.of(member, depth)]);

    const { value: names } = field.at('required');
    const required = new Set(
      (Array.isArray(names) ? names : []).filter((name) => typeof name === 'string'),
    );
    this.spend(NODE_SIZE * (required.size + readOnly.size));

    const others = field.at('additionalProperties');
    const hasPatterns = field.at('patternProperties').isPresent;
    return keywords({
      properties: members.length > 0 ? Object.fromEntries(properties) : undefined,
      required: required.size > 0 ? [...required.difference(readOnly)] : undefined,
      additionalProperties: hasPatterns ? undefined : this.optional(others, depth),
      prefixItems: this.all(field.at('prefixItems'), depth),
      items: this.optional(field.at('items'), depth),
    });
  }

  /** A part that was cut matches anything, which would make `oneOf` and `not` refuse good values. */
  private choicesOf(field: Field, depth: number): JsonObject {
    const cutsBefore = this.cuts;
    const oneOf = this.all(field.at('oneOf'), depth);
    const not = this.optional(field.at('not'), depth);
    const isWhole = this.cuts === cutsBefore;
    const isExclusive = isWhole && !field.at('discriminator').isPresent;
    return keywords({
      allOf: this.all(field.at('allOf'), depth),
      anyOf: this.all(field.at('anyOf'), depth) ?? (isExclusive ? undefined : oneOf),
      oneOf: isExclusive ? oneOf : undefined,
      not: isWhole ? not : undefined,
    });
  }

  private all(list: Field, depth: number): Json[] | undefined {
    const schemas = list.items().map((item) => this.of(item, depth));
    return schemas.length > 0 ? schemas : undefined;
  }

  private optional(field: Field, depth: number): Json | undefined {
    if (typeof field.value === 'boolean') return field.value;
    return field.isPresent ? this.of(field, depth) : undefined;
  }

  private isReadOnly(member: Field): boolean {
    const target = member.at('$ref').isPresent && targetOf(this.root, member.at('$ref'));
    return [member.value, target && target.value].some(
      (each) => isJsonObject(each) && each.readOnly === true,
    );
  }

  private cut(): JsonObject {
    this.cuts++;
    return {};
  }

  private spend(size: number): void {
    this.size += size;
    if (this.size > MAX_SCHEMA_SIZE) throw new TooLarge();
  }
}
