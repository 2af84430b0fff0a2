import {
  isJsonObject,
  sourceCovers,
  type CellFailure,
  type CheckSource,
  type ExpectedTool,
  type Json,
  type Scenario,
} from '@signalbox/contracts';
import { isSameJson } from '../../platform/index.ts';
import { Answer } from './matching.ts';

/** What a session did, as far as a scenario can ask. */
export interface Observed {
  answer: string;
  /** Where each retrieved passage came from. */
  origins: Omit<CheckSource, 'name'>[];
  calls: { tool: string; arguments: Json }[];
}

export interface Verdict {
  status: 'PASSED' | 'FAILED' | 'ERROR';
  score: number;
  failures: CellFailure[];
}

/** A cell passes if no trap fires and every check holds. No model has a say in it. */
export function score(scenario: Scenario, sources: CheckSource[], observed: Observed): Verdict {
  const answer = new Answer(observed.answer);
  const traps = scenario.traps.flatMap((trap) => {
    const excerpt = answer.findTrap(trap);
    return excerpt === undefined ? [] : [failure('TRAP', `A trap fired: ${trap.reason}`, excerpt)];
  });
  const groups = [...scenario.expected.map((phrase) => [phrase]), ...scenario.expectedAnyOf];
  const required = sources.filter(({ name }) => scenario.requiredSources.includes(name));
  const checks = [
    ...groups.map((phrases) => missingPhrase(answer, phrases)),
    ...scenario.excluded.map((phrase) => excludedPhrase(answer, phrase)),
    ...required.map((source) => missingSource(observed, source)),
    ...(scenario.expectedTool ? [wrongTool(observed, scenario.expectedTool)] : []),
  ];

  const failures = [...traps, ...checks.filter((check) => check !== undefined)];
  if (failures.length === 0) {
    // Silence would slip past every trap and excluded phrase.
    const isSilent = observed.answer.trim() === '' && scenario.expectedTool === null;
    return isSilent
      ? errored('The agent gave no answer.')
      : { status: 'PASSED', score: 100, failures };
  }
  const held = traps.length > 0 ? 0 : 1 - failures.length / checks.length;
  return { status: 'FAILED', score: Math.min(99, Math.round(100 * held)), failures };
}

export function errored(message: string): Verdict {
  return { status: 'ERROR', score: 0, failures: [failure('ERROR', message)] };
}

function missingPhrase(answer: Answer, phrases: string[]): CellFailure | undefined {
  if (answer.findAny(phrases) !== undefined) return undefined;
  const lack = phrases.length === 1 ? 'lacks' : 'has none of';
  return failure('MISSING_PHRASE', `The answer ${lack} ${quoted(phrases)}.`);
}

function excludedPhrase(answer: Answer, phrase: string): CellFailure | undefined {
  const excerpt = answer.findPhrase(phrase);
  if (excerpt === undefined) return undefined;
  return failure('EXCLUDED_PHRASE', `The answer has the excluded phrase "${phrase}".`, excerpt);
}

function missingSource({ origins }: Observed, source: CheckSource): CellFailure | undefined {
  if (origins.some((origin) => sourceCovers(source, origin))) return undefined;
  return failure('MISSING_SOURCE', `No passage was retrieved from the source "${source.name}".`);
}

/** It quotes no argument's value, since one may be sensitive. */
function wrongTool({ calls }: Observed, expected: ExpectedTool): CellFailure | undefined {
  const [closest] = calls
    .filter(({ tool }) => tool === expected.name)
    .map((call) => differingArguments(call.arguments, expected))
    .toSorted((a, b) => a.length - b.length);
  if (closest?.length === 0) return undefined;
  if (closest) {
    const message = `The agent chose "${expected.name}", but with another value for ${quoted(closest)}.`;
    return failure('WRONG_TOOL', message);
  }
  const chosen = quoted([...new Set(calls.map(({ tool }) => tool))]) || 'no tool';
  return failure('WRONG_TOOL', `The agent chose ${chosen} instead of "${expected.name}".`);
}

function differingArguments(given: Json, expected: ExpectedTool): string[] {
  const values = new Map(isJsonObject(given) ? Object.entries(given) : []);
  return Object.entries(expected.arguments ?? {})
    .filter(([name, value]) => !isSameJson(values.get(name), value))
    .map(([name]) => name);
}

function quoted(texts: string[]): string {
  return texts.map((text) => `"${text}"`).join(', ');
}

function failure(kind: CellFailure['kind'], message: string, excerpt?: string): CellFailure {
  return { kind, message, excerpt: excerpt ?? null };
}
