import type { JsonObject, ToolLimits } from '@signalbox/contracts';
import type { Field } from '../../reading/field.ts';
import { COUNT, LENGTH, NAME, NUMBER } from '../values.ts';
import type { Input } from './inputs.ts';

const PERIODS = new Map([
  ['rate_limit', 60],
  ['max_per_minute', 60],
  ['max_per_hour', 3600],
  ['max_per_day', 86_400],
]);
const MAX_LENGTH_OF = /^(.+)_max_length$/;

/** Turns a capability's constraints into its limits, and into keywords of its inputs' schemas. */
export class Constraints {
  /** What the file says of them in words, which agents should read. */
  readonly notes: string[] = [];

  private readonly callsByPeriod = new Map<number, number>();
  private readonly companions = new Map<string, string[]>();
  private maxItems: number | undefined;

  constructor(
    capability: Field,
    private readonly inputs: Input[],
  ) {
    for (const input of inputs) this.applyAll(input.field.at('constraints'), input);
    this.applyAll(capability.at('constraints'));
  }

  get limits(): ToolLimits {
    const rates = Array.from(this.callsByPeriod, ([seconds, calls]) => ({ calls, seconds }));
    return {
      ...(rates.length > 0 && { rates }),
      ...(this.maxItems && { maxItems: this.maxItems }),
    };
  }

  get keywords(): JsonObject {
    return this.companions.size > 0
      ? { dependentRequired: Object.fromEntries(this.companions) }
      : {};
  }

  private applyAll(all: Field, input?: Input): void {
    const groups = Array.isArray(all.value) ? all.items() : [all];
    for (const constraint of groups.flatMap((group) => group.members()))
      this.apply(constraint, input);
  }

  private apply(constraint: Field, input: Input | undefined): void {
    const { key, value } = constraint;
    const seconds = PERIODS.get(key);
    const limited = this.inputs.find(({ name }) => name === MAX_LENGTH_OF.exec(key)?.[1]);

    if (key === 'description' && typeof value === 'string') this.notes.push(value);
    else if (seconds) this.limitRate(constraint, seconds);
    else if (key === 'max_items') this.limitItems(constraint, input);
    else if (key === 'max_value') this.limitValue(constraint, input);
    else if (key === 'requires_field' || (key === 'required_with' && input))
      this.requireInput(constraint, input);
    else if (limited?.schema.type === 'string')
      lower(limited, 'maxLength', constraint.read(LENGTH));
    else constraint.warn('Not enforced: this constraint is unknown here');
  }

  private limitRate(constraint: Field, seconds: number): void {
    const calls = constraint.needed().read(COUNT);
    if (calls)
      this.callsByPeriod.set(seconds, Math.min(calls, this.callsByPeriod.get(seconds) ?? calls));
  }

  private limitItems(constraint: Field, input: Input | undefined): void {
    const count = constraint.needed().read(COUNT);
    if (input?.schema.type === 'array') lower(input, 'maxItems', count);
    else if (count) this.maxItems = Math.min(count, this.maxItems ?? count);
  }

  /** On a capability it names no input. A number in the path is an id, and no amount. */
  private limitValue(constraint: Field, input: Input | undefined): void {
    const maximum = constraint.needed().read(NUMBER);
    const candidates = input ? [input] : this.inputs.filter(({ place }) => place !== 'path');
    const numbers = candidates.filter(
      ({ schema: { type } }) => type === 'number' || type === 'integer',
    );
    for (const each of numbers) lower(each, 'maximum', maximum);

    const names = numbers.map((each) => each.name).join(', ');
    if (numbers.length === 0)
      constraint.warn('Not enforced: no input that it could limit is a number');
    else if (!input) constraint.warn(`It names no input, so it is applied to ${names}`);
  }

  private requireInput(constraint: Field, input: Input | undefined): void {
    const name = constraint.needed().read(NAME);
    const other = this.inputs.find((each) => each.name === name);
    if (name === undefined) return;
    if (!other) constraint.fault(`There is no input named "${name}"`);
    else if (!input) other.required = true;
    else
      this.companions.set(input.name, [
        ...new Set([...(this.companions.get(input.name) ?? []), name]),
      ]);
  }
}

function lower({ schema }: Input, keyword: string, limit: JsonObject[string] | undefined): void {
  const current = schema[keyword];
  const isLooser = typeof current === 'number' && typeof limit === 'number' && limit > current;
  if (limit !== undefined && !isLooser) schema[keyword] = limit;
}
