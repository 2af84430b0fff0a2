import { checksSomething, NOTHING, type Matrix, type Scenario } from '@signalbox/contracts';
import type { SuiteDeclaration } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { distinctNames, nameInSuite, readName, readNames } from './names.ts';
import { limited, PROMPT, readPhrases } from './phrases.ts';
import { readTraps } from './traps.ts';

const FIELDS = [
  'name',
  'prompt',
  'target',
  'requiredSources',
  'matrix',
  'expected',
  'traps',
  'verifiers',
];

/** They differ only in how pickled reports a miss. */
const INCLUDING = ['includes', 'symbols', 'options', 'constraints', 'paths'];

export function readScenarios(
  list: Field,
  known: Matrix,
): Pick<SuiteDeclaration, 'items' | 'scenarios'> {
  if (Array.isArray(list.needed().value) && list.items().length === 0)
    list.fault('Lists no scenario');

  const readOwnName = distinctNames();
  const all = list
    .items()
    .filter((entry) => entry.needed().isMapping())
    .map((entry) => readScenario(entry, readOwnName(entry.at('name')), known));
  return { items: all.map(({ name }) => ({ name })), scenarios: all.filter(checksSomething) };
}

function readScenario(entry: Field, name: string, known: Matrix): Scenario {
  entry.warnOfOthers(FIELDS);
  const verifiers = entry.at('verifiers');
  if (verifiers.isPresent) verifiers.warn('Not run: answers are scored by phrases and traps alone');

  const required = readNames(entry.at('requiredSources'), known.sources, 'source');
  const scenario = {
    name,
    prompt: entry.at('prompt').needed().read(PROMPT) ?? '',
    requiredSources: required.map((source) => nameInSuite(source)),
    ...readExpected(entry.at('expected')),
    traps: readTraps(entry.at('traps')),
    expectedTool: null,
    matrix: readMatrix(entry, known),
  };
  checkContract(entry, scenario);
  return scenario;
}

function readExpected(field: Field): Pick<Scenario, 'expected' | 'expectedAnyOf' | 'excluded'> {
  field.warnOfOthers([...INCLUDING, 'excludes']);
  if (field.at('paths').isPresent)
    field.at('paths').warn('The answer must name each. Whether it exists is not checked');

  const included = new Set(INCLUDING.flatMap((key) => readPhrases(field.at(key))));
  return {
    expected: limited(field, [...included], 'phrases'),
    expectedAnyOf: [],
    excluded: readPhrases(field.at('excludes')),
  };
}

function readMatrix(entry: Field, known: Matrix): Matrix {
  const matrix = entry.at('matrix');
  matrix.warnOfOthers(['interfaces', 'sources', 'toolsets']);
  const only = readName(entry.at('target'), known.targets, 'target');
  const targets = readNames(matrix.at('interfaces'), known.targets, 'target');
  const sources = readNames(matrix.at('sources'), [NOTHING, ...known.sources], 'source');
  const toolsets = readNames(matrix.at('toolsets'), known.toolsets, 'toolset');
  return {
    targets: targets.length === 0 && only !== undefined ? [only] : targets,
    sources: sources.map((source) => nameInSuite(source)),
    toolsets: toolsets.map((toolset) => nameInSuite(toolset)),
  };
}

/** The rules go by what the file declares, whether or not that is faulty or can run here. */
function checkContract(entry: Field, scenario: Scenario): void {
  const phraseLists = [...INCLUDING, 'excludes'].map((key) => entry.at('expected').at(key));
  const checksAnswer = [...phraseLists, entry.at('traps')].some((list) => isFilled(list));
  const { requiredSources, matrix } = scenario;

  if (!checksAnswer && !isFilled(entry.at('requiredSources'))) {
    entry.fault('This scenario checks nothing. Give it requiredSources, expected or traps');
  } else if (!checksAnswer && matrix.toolsets.some((toolset) => toolset !== NOTHING)) {
    const toolsets = entry.at('matrix').at('toolsets');
    toolsets.fault('With a toolset other than none, a scenario needs expected or traps');
  } else if (!checksSomething(scenario)) {
    entry.warn('Left out: none of its checks can run here');
  }

  for (const source of matrix.sources) {
    const lacking = requiredSources.find((required) => required !== source);
    if (lacking === undefined) continue;
    const field = entry.at('requiredSources');
    field.warn(`A cell that is given only "${source}" cannot draw on "${lacking}", and fails`);
  }
}

function isFilled({ value, isPresent }: Field): boolean {
  return Array.isArray(value) ? value.length > 0 : isPresent;
}
