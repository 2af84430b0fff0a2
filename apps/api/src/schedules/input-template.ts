import { DATE_VARIABLES, isJsonObject, type FieldError, type Json } from '@signalbox/contracts';
import { jsonOrText, mapJson, stringsIn, TimeZone, truncate } from '../platform/index.ts';
import type { ScheduleRow } from './definitions/schedule.entity.ts';

type Templated = Pick<ScheduleRow, 'targetType' | 'inputTemplate' | 'variables' | 'timezone'>;

const PLACEHOLDER = /\{\{([^{}]*)\}\}/g;
const OPENED_NAME = /\{\{\s*(\w+)/g;
const DEFAULT_MESSAGE = 'This is the scheduled run for {{datetime}}.';

export function templateFaults(schedule: Templated): FieldError[] {
  const own = Object.keys(schedule.variables);
  const faults: FieldError[] = DATE_VARIABLES.filter((name) => own.includes(name)).map((name) => ({
    path: `variables.${name}`,
    message: 'This variable is built in',
  }));

  const known = [...DATE_VARIABLES, ...own];
  for (const [, text] of stringsIn(templateOf(schedule), '')) {
    const message = unknownVariable(text, known) ?? unclosedVariable(text, known);
    if (message) return [...faults, { path: 'inputTemplate', message }];
  }
  return faults;
}

function unknownVariable(text: string, known: string[]): string | undefined {
  const unknown = namesIn(text, PLACEHOLDER).find((name) => !known.includes(name));
  if (unknown === undefined) return undefined;
  return `There is no variable "${truncate(unknown, 64)}". Use ${known.join(', ')}`;
}

/** Braces may be JSON or code, so only those before a variable's name count as a slip. */
function unclosedVariable(text: string, known: string[]): string | undefined {
  const rest = text.replaceAll(PLACEHOLDER, '_');
  const unclosed = namesIn(rest, OPENED_NAME).find((name) => known.includes(name));
  return unclosed && `The variable "${unclosed}" is not closed. Write {{${unclosed}}}`;
}

function namesIn(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, name = '']) => name.trim());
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
