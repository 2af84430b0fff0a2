import { DATE_VARIABLES, isJsonObject, type FieldError, type Json } from '@signalbox/contracts';
import { jsonOrText, mapJson, stringsIn, TimeZone, truncate } from '../platform/index.ts';
import type { ScheduleRow } from './definitions/schedule.entity.ts';

type Templated = Pick<ScheduleRow, 'targetType' | 'inputTemplate' | 'variables' | 'timezone'>;

const PLACEHOLDER = /\{\{([^{}]*)\}\}/g;
const DEFAULT_MESSAGE = 'This is the scheduled run for {{datetime}}.';

export function templateFaults(schedule: Templated): FieldError[] {
  const own = Object.keys(schedule.variables);
  const faults: FieldError[] = DATE_VARIABLES.filter((name) => own.includes(name)).map((name) => ({
    path: `variables.${name}`,
    message: 'This variable is built in',
  }));

  const known = [...DATE_VARIABLES, ...own];
  for (const [, text] of stringsIn(templateOf(schedule), '')) {
    for (const [, inside = ''] of text.matchAll(PLACEHOLDER)) {
      if (known.includes(inside.trim())) continue;
      const message = `There is no variable "${truncate(inside.trim(), 64)}". Use ${known.join(', ')}`;
      return [...faults, { path: 'inputTemplate', message }];
    }
  }
  return faults;
}

/** The dates are those of the due time, so a retry or a caught-up run does the same day's work. */
export function inputFor(schedule: Templated, dueAt: Date): Json {
  const datetime = TimeZone.named(schedule.timezone).toIso(dueAt.getTime());
  const date = datetime.slice(0, 10);
  const values = new Map(Object.entries({ ...schedule.variables, date, datetime, iso_date: date }));

  const fill = (text: string): string =>
    text.replaceAll(PLACEHOLDER, (whole, name: string) => values.get(name.trim()) ?? whole);
  return mapJson(templateOf(schedule), {
    value: (scalar) => (typeof scalar === 'string' ? fill(scalar) : scalar),
  });
}

/** JSON that was given as text is filled as JSON, so that a value cannot add a field. */
function templateOf({ targetType, inputTemplate }: Templated): Json {
  if (typeof inputTemplate !== 'string') return inputTemplate ?? defaultFor(targetType);
  if (inputTemplate.trim() === '') return defaultFor(targetType);
  const parsed = jsonOrText(inputTemplate);
  return isJsonObject(parsed) ? parsed : inputTemplate;
}

function defaultFor(targetType: Templated['targetType']): Json {
  return targetType === 'AGENT' ? DEFAULT_MESSAGE : {};
}
