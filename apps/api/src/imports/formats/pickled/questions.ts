import { NOTHING, type Matrix, type Scenario, type Trap } from '@signalbox/contracts';
import { z } from 'zod';
import type { SuiteDeclaration } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { choicesIn, distinctNames, nameInSuite, readName, readNames } from './names.ts';
import { limited, PROMPT, readPhrases, REASON } from './phrases.ts';
import { BLANK_TRAP } from './traps.ts';

const FIELDS = ['id', 'question', 'agents', 'contexts', 'expects', 'rejects', 'examples'];
const MODE = z.enum(['memory', 'inject', 'web', 'mcp']);

type Claim = Pick<Trap, 'reason' | 'allOf' | 'anyOf'>;

interface Declared {
  targets: string[];
  /** The source that each stands for, or null if it cannot be given here. */
  contexts: Map<string, string | null>;
  facts: Map<string, Claim>;
  misstatements: Map<string, Claim>;
}

/** The second schema: a fact is a set of expected phrases, and a misstatement is a trap. */
export function readQuestions(
  root: Field,
  known: Omit<Matrix, 'toolsets'>,
): Pick<SuiteDeclaration, 'items' | 'scenarios'> {
  const declared: Declared = {
    targets: known.targets,
    contexts: new Map(
      choicesIn(root.at('contexts')).map((each) => [each.key, readContext(each, known.sources)]),
    ),
    facts: readClaims(root.at('facts')),
    misstatements: readClaims(root.at('misstatements')),
  };
  const entriesOf = (key: string) =>
    root
      .at(key)
      .items()
      .filter((entry) => entry.needed().isMapping());
  const [questions, builds] = [entriesOf('questions'), entriesOf('builds')];
  if (questions.length + builds.length === 0) root.at('questions').fault('Lists no question');
  for (const build of builds) build.warn('Not run: Signalbox asks questions, and builds nothing');

  const readId = distinctNames();
  const items = [...questions, ...builds].map((entry) => ({ name: readId(entry.at('id')) }));
  const scenarios = questions.flatMap(
    (question, at) => readQuestion(question, items[at]?.name ?? '', declared) ?? [],
  );
  return { items, scenarios };
}

function readContext(context: Field, sources: string[]): string | null {
  if (!context.needed().isMapping()) return null;
  const mode = context.at('mode').needed().read(MODE);
  const source = readName(context.at('source'), sources, 'source');
  if (mode === 'memory') return NOTHING;
  if (mode === 'inject') {
    context.at('source').needed();
    return source === undefined ? null : nameInSuite(source);
  }
  context.warn('Not run: Signalbox has no such tools to give, so its cells are left out');
  return null;
}

function readClaims(claims: Field): Map<string, Claim> {
  return new Map(claims.members().map((claim) => [claim.key, readClaim(claim)]));
}

function readClaim(claim: Field): Claim {
  claim.warnOfOthers(['statement', 'match']);
  const match = claim.at('match');
  match.warnOfOthers(['allOf', 'anyOf']);
  const [allOf, anyOf] = [readPhrases(match.at('allOf')), readPhrases(match.at('anyOf'))];
  if (allOf.length + anyOf.length === 0) match.fault('Needs a phrase in allOf or anyOf');
  return { reason: claim.at('statement').needed().read(REASON) ?? '', allOf, anyOf };
}

function readQuestion(entry: Field, name: string, declared: Declared): Scenario | undefined {
  entry.warnOfOthers(FIELDS);
  if (entry.at('examples').isPresent)
    entry.at('examples').warn('Not run: only the answers of agents are scored');

  const [expects, rejects] = [entry.at('expects'), entry.at('rejects')];
  if (expects.items().length + rejects.items().length === 0)
    entry.fault('This question checks nothing. Give it expects or rejects');
  const facts = limited(expects, lookUp(expects, declared.facts, 'fact'), 'facts');
  const wrong = limited(rejects, lookUp(rejects, declared.misstatements, 'misstatement'), 'traps');
  const contexts = lookUp(entry.at('contexts'), declared.contexts, 'context');
  const sources = [...new Set(contexts.filter((source) => source !== null))];

  const scenario: Scenario = {
    name,
    prompt: entry.at('question').needed().read(PROMPT) ?? '',
    requiredSources: [],
    expected: limited(expects, [...new Set(facts.flatMap(({ allOf }) => allOf))], 'phrases'),
    expectedAnyOf: facts.map(({ anyOf }) => anyOf).filter((group) => group.length > 0),
    excluded: [],
    traps: wrong.map((claim) => ({ ...BLANK_TRAP, ...claim })),
    expectedTool: null,
    matrix: {
      targets: readNames(entry.at('agents'), declared.targets, 'agent'),
      sources,
      toolsets: [],
    },
  };
  if (contexts.length === 0 || sources.length > 0) return scenario;
  entry.warn('Left out: none of its contexts can be given here');
  return undefined;
}

function lookUp<Value>(list: Field, byName: Map<string, Value>, noun: string): Value[] {
  return readNames(list, [...byName.keys()], noun)
    .map((name) => byName.get(name))
    .filter((value) => value !== undefined);
}
