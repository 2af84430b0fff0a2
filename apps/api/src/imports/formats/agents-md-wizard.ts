import {
  DEFAULT_LIBRARY,
  GUIDELINE_DEFAULTS,
  guidelineDefinitionSchema,
  guidelineLineSchema,
  isExactNumber,
  LIMITS,
  undeclaredIn,
  guidelineVariableSchema,
  type GuidelineDefinition,
} from '@signalbox/contracts';
import { z } from 'zod';
import type { FormatReader } from '../declaration.ts';
import type { Field } from '../reading/field.ts';

const { shape } = guidelineDefinitionSchema;

const FIELDS = ['name', 'md_section', 'md_lines', 'md_vars', 'conflicts_with', 'stack'];

const VARIABLE_VALUE = z.union([z.string().max(2000, 'At most 2000 characters'), z.number()], {
  error: 'Must be text or a number',
});

export const wizardReader: FormatReader = {
  format: 'agents-md-wizard',
  isList: true,
  // One guideline without its dash is then told that it must be a list.
  recognises: (document) => 'md_section' in document || 'md_lines' in document,

  read(root, fileName) {
    const entries = root.items();
    if (Array.isArray(root.value) && entries.length === 0) root.fault('Lists no guideline');
    if (entries.length > LIMITS.declaredItems)
      root.fault(`Lists ${entries.length} guidelines, and the limit is ${LIMITS.declaredItems}`);

    const lineByName = new Map<string, number>();
    const items = entries
      .filter((entry) => entry.needed().isMapping())
      .map((entry) => {
        const guideline = readGuideline(entry);
        const [name, earlier] = [entry.at('name'), lineByName.get(guideline.name)];
        if (earlier === undefined) lineByName.set(guideline.name, name.line);
        else if (guideline.name) name.fault(`Line ${earlier} already has this name`);
        return guideline;
      });
    return { kind: 'guidelines', name: libraryOf(fileName), items };
  },
};

/** The format gives a file no name of its own. */
function libraryOf(fileName: string): string {
  const stem = fileName.replace(/\.(ya?ml|json)$/i, '').replaceAll(/\s+/g, ' ');
  return stem.slice(0, 150).toWellFormed().trim() || DEFAULT_LIBRARY;
}

function readGuideline(entry: Field): GuidelineDefinition {
  warnOfOthers(entry, FIELDS);
  const variables = readVariables(entry.at('md_vars'));
  const stacks = limited(entry.at('stack')).map((variant): [string, string[]] => {
    const name = shape.name.safeParse(variant.key).data;
    if (!name) variant.fault('The name of a stack must be one line of 1 to 200 characters');
    if (!variant.needed().isMapping()) return ['', []];
    warnOfOthers(variant, ['md_lines']);
    return [name ?? '', readLines(variant.at('md_lines'), variables)];
  });
  return {
    name: entry.at('name').needed().read(shape.name) ?? '',
    section: entry.at('md_section').needed().read(shape.section) ?? '',
    lines: readLines(entry.at('md_lines'), variables),
    ...GUIDELINE_DEFAULTS,
    variables,
    conflictsWith: entry.at('conflicts_with').read(shape.conflictsWith) ?? [],
    stacks: Object.fromEntries(stacks),
  };
}

function readLines(field: Field, variables: GuidelineDefinition['variables']): string[] {
  const { value } = field.needed();
  if (typeof value !== 'string' && !Array.isArray(value)) {
    if (field.isPresent) field.fault('Must be text or a list of texts');
    return [];
  }
  const lines = Array.isArray(value)
    ? (field.read(shape.lines) ?? [])
    : [field.read(guidelineLineSchema) ?? ''];

  for (const [index, line] of lines.entries()) {
    for (const name of undeclaredIn([line], variables)) {
      const place = Array.isArray(value) ? field.at(index) : field;
      place.warn(`{${name}} is not declared in md_vars, so it stays as text`);
    }
  }
  return lines;
}

function readVariables(field: Field): GuidelineDefinition['variables'] {
  const entries = limited(field).map((variable) => {
    const { key, value } = variable;
    const fault = guidelineVariableSchema.safeParse(key).error?.issues[0];
    if (fault) variable.fault(fault.message);
    if (value === null) variable.fault('Must be text or a number');
    return [
      key,
      isExactNumber(value) ? value.rawJSON : (variable.read(VARIABLE_VALUE) ?? ''),
    ] as const;
  });
  return Object.fromEntries(entries);
}

function limited(mapping: Field): Field[] {
  const members = mapping.members();
  if (members.length > 100) mapping.fault('At most 100 entries');
  return members;
}

function warnOfOthers(mapping: Field, known: string[]): void {
  for (const member of mapping.members())
    if (!known.includes(member.key)) member.warn('Ignored: this field is unknown');
}
