import { toolLimitsSchema, type ToolLimits } from '@signalbox/contracts';
import { z } from 'zod';
import type { Field } from '../../reading/field.ts';
import type { Argument } from '../schemas.ts';
import { COUNT, LENGTH, NAME } from '../values.ts';

const CALLS = ['requests', 'max_requests', 'calls', 'max', 'limit'] as const;
const PERIOD = ['period', 'window', 'per', 'interval', 'window_seconds'] as const;
const CALLS_PER = /^(?:requests|calls|max)_per_(\w+)$/;
const DURATION = /^(\d*) ?(?:(s|sec|second)|(m|min|minute)|(h|hr|hour)|(d|day))s?$/;
const UNIT_SECONDS = [1, 60, 3600, 86_400];
const MAX_CACHE_SECONDS = 2_592_000;

/** Anvil's reference leaves the shape open, so this takes the usual ones. */
export function readRates(field: Field): ToolLimits {
  if (!field.isMapping()) return {};
  const perUnit = field.members().filter((member) => CALLS_PER.test(member.key));
  field.warnOfOthers([...CALLS, ...PERIOD, ...perUnit.map((member) => member.key)]);

  const rates = perUnit.map((member) => ({
    calls: member.read(COUNT),
    seconds: secondsOf(CALLS_PER.exec(member.key)?.[1]),
  }));
  const calls = field.firstOf(...CALLS);
  if (calls.isPresent)
    rates.push({ calls: calls.read(COUNT), seconds: secondsOf(field.firstOf(...PERIOD).value) });

  const limits = toolLimitsSchema.safeParse({ rates }).data;
  if (limits && rates.length > 0) return limits;
  field.warn('Not enforced: give requests, and a period of up to a day, such as 1m');
  return {};
}

export function readCache(field: Field, parameters: Argument[], changesData: boolean): ToolLimits {
  if (!field.isMapping()) return {};
  field.warnOfOthers(['ttl', 'vary_by']);
  const ttl = field.at('ttl').needed();
  const seconds = secondsOf(ttl.value) ?? ttl.read(LENGTH);
  const varyBy = field.at('vary_by').read(z.array(NAME).max(100));
  if (varyBy) checkKey(field.at('vary_by'), varyBy, parameters);

  if (changesData) field.warn('Not applied: a tool that changes data is run for every call');
  if (!seconds || changesData) return {};
  return { cache: { seconds: Math.min(seconds, MAX_CACHE_SECONDS), ...(varyBy && { varyBy }) } };
}

function checkKey(field: Field, varyBy: string[], parameters: Argument[]): void {
  const names = parameters.map((parameter) => parameter.name);
  for (const [index, name] of varyBy.entries())
    if (!names.includes(name)) field.at(index).fault(`There is no parameter named "${name}"`);

  const ignored = names.filter((name) => !varyBy.includes(name));
  if (ignored.length > 0)
    field.warn(`Calls that differ only in ${ignored.join(', ')} get the same cached answer`);
}

function secondsOf(duration: unknown): number | undefined {
  if (typeof duration !== 'string') return LENGTH.safeParse(duration).data;
  const [, count, ...units] = DURATION.exec(duration) ?? [];
  const unit = UNIT_SECONDS[units.findIndex(Boolean)];
  return unit && Number(count || 1) * unit;
}
