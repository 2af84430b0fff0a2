import {
  DEFAULT_LIBRARY,
  GUIDELINE_DEFAULTS,
  type CreateGuideline,
  type FieldError,
  type Guideline,
} from '@signalbox/contracts';
import { optionalNumber, optionalText, type NumberValue } from '../../../lib/use-api-form.ts';

/** A mapping is edited as rows, so that a name can be changed. */
interface Row<Value> {
  name: string;
  value: Value;
}

export interface GuidelineValues extends Pick<
  Guideline,
  'name' | 'library' | 'section' | 'lines' | 'conflictsWith' | 'docs' | 'tags' | 'relations'
> {
  variables: Row<string | number>[];
  stacks: Row<string[]>[];
  match: Row<string[]>[];
  weight: NumberValue;
  scope: string;
}

const BLANK = {
  ...GUIDELINE_DEFAULTS,
  name: '',
  library: DEFAULT_LIBRARY,
  section: '',
  lines: [''],
};

export function toValues(guideline: Guideline | undefined): GuidelineValues {
  const { name, library, section, lines, conflictsWith, docs, tags, relations, ...rest } =
    guideline ?? BLANK;
  return {
    name,
    library,
    section,
    lines,
    variables: rowsOf(rest.variables),
    conflictsWith,
    stacks: rowsOf(rest.stacks),
    match: rowsOf(rest.match),
    weight: rest.weight,
    scope: rest.scope ?? '',
    docs,
    tags,
    relations,
  };
}

export function toRequest(values: GuidelineValues): CreateGuideline {
  return {
    ...values,
    lines: written(values.lines),
    variables: mappingOf(values.variables),
    stacks: mappingOf(values.stacks.map(({ name, value }) => ({ name, value: written(value) }))),
    match: mappingOf(values.match),
    weight: optionalNumber(values.weight) ?? 0,
    scope: optionalText(values.scope) ?? null,
  };
}

/** A mapping would keep only the last of two rows with one name. */
export function findRepeats(values: GuidelineValues): FieldError[] {
  return (['variables', 'stacks', 'match'] as const).flatMap((path) => {
    const names = values[path].map(({ name }) => name.trim());
    const repeated = names.find((name, index) => name && names.indexOf(name) < index);
    return repeated ? [{ path, message: `"${repeated}" is listed twice` }] : [];
  });
}

function written(lines: string[]): string[] {
  return lines.filter((line) => line.trim() !== '');
}

function rowsOf<Value>(mapping: Record<string, Value>): Row<Value>[] {
  return Object.entries(mapping).map(([name, value]) => ({ name, value }));
}

function mappingOf<Value>(rows: Row<Value>[]): Record<string, Value> {
  return Object.fromEntries(rows.map(({ name, value }) => [name.trim(), value]));
}
