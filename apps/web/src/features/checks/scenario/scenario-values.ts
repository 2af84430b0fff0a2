import type { UseFormReturnType } from '@mantine/form';
import {
  isJsonObject,
  parseJson,
  type FieldError,
  type Json,
  type Scenario,
  type Trap,
} from '@signalbox/contracts';

/** Phrases are edited as text, one on each line. */
export type TrapRow = Record<'reason' | 'allOf' | 'anyOf' | 'pattern' | 'flags', string>;

export interface ScenarioValues extends Pick<
  Scenario,
  'name' | 'prompt' | 'requiredSources' | 'matrix'
> {
  expected: string;
  expectedAnyOf: string[];
  excluded: string;
  traps: TrapRow[];
  expectedTool: { name: string; arguments: string; execute: boolean };
}

export interface FieldsProps {
  fields: UseFormReturnType<ScenarioValues>;
}

export const NEW_TRAP: TrapRow = { reason: '', allOf: '', anyOf: '', pattern: '', flags: '' };

export const NEW_SCENARIO: Scenario = {
  name: '',
  prompt: '',
  requiredSources: [],
  expected: [],
  expectedAnyOf: [],
  excluded: [],
  traps: [],
  expectedTool: null,
  matrix: { targets: [], sources: [], toolsets: [] },
};

export function toScenarioValues(scenario: Scenario): ScenarioValues {
  const { expectedTool: tool } = scenario;
  return {
    ...scenario,
    expected: toLines(scenario.expected),
    expectedAnyOf: scenario.expectedAnyOf.map(toLines),
    excluded: toLines(scenario.excluded),
    traps: scenario.traps.map(toTrapRow),
    expectedTool: {
      name: tool?.name ?? '',
      arguments: tool?.arguments ? JSON.stringify(tool.arguments, null, 2) : '',
      execute: tool?.execute ?? false,
    },
  };
}

function toTrapRow({ reason, phrase, allOf, anyOf, pattern, flags }: Trap): TrapRow {
  return {
    reason,
    allOf: toLines(phrase === null ? allOf : [phrase, ...allOf]),
    anyOf: toLines(anyOf),
    pattern: pattern ?? '',
    flags,
  };
}

export function toScenarioRequest(values: ScenarioValues): object {
  const { expectedTool: tool } = values;
  return {
    ...values,
    expected: fromLines(values.expected),
    expectedAnyOf: values.expectedAnyOf.map(fromLines).filter((group) => group.length > 0),
    excluded: fromLines(values.excluded),
    traps: values.traps.map((trap) => ({
      ...trap,
      allOf: fromLines(trap.allOf),
      anyOf: fromLines(trap.anyOf),
      pattern: trap.pattern || null,
    })),
    expectedTool: tool.name.trim() ? { ...tool, arguments: argumentsOf(tool.arguments) } : null,
  };
}

export function checkScenarioValues({ expectedTool: tool }: ScenarioValues): FieldError[] {
  const given = argumentsOf(tool.arguments);
  if (tool.name.trim() === '' || given === null || isJsonObject(given)) return [];
  return [{ path: 'expectedTool.arguments', message: 'Must be a JSON object, or empty' }];
}

function argumentsOf(text: string): Json {
  try {
    return text.trim() === '' ? null : parseJson(text);
  } catch {
    return text;
  }
}

function toLines(phrases: string[]): string {
  return phrases.map((phrase) => phrase.replaceAll('\n', ' ')).join('\n');
}

function fromLines(text: string): string[] {
  return text.split('\n').filter((line) => line.trim() !== '');
}
