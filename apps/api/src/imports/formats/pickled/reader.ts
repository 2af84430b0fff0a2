import { countCells, LIMITS, type Scenario } from '@signalbox/contracts';
import { z } from 'zod';
import type { FormatReader, SuiteDeclaration } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { FILLED_TEXT, NAME } from '../values.ts';
import { EVERY_SOURCE, readNames } from './names.ts';
import { readQuestions } from './questions.ts';
import { readScenarios } from './scenarios.ts';
import { readSources } from './sources.ts';
import { readTargets } from './targets.ts';
import { readToolsets } from './toolsets.ts';

const FIRST_FIELDS = ['tool', 'docs', 'targets', 'toolsets', 'matrix', 'scenarios', 'threshold'];
const SECOND_FIELDS = [
  'product',
  'sources',
  'agents',
  'contexts',
  'facts',
  'misstatements',
  'questions',
  'builds',
  'thresholds',
];

const THRESHOLD = z.number().min(0, 'Must not be negative').max(100, 'At most 100');
const DESCRIPTION = FILLED_TEXT.max(2000, 'At most 2000 characters');

export const pickledReader: FormatReader = {
  format: 'pickled',
  recognises: (document) =>
    ['scenarios', 'questions', 'builds'].some((key) => key in document) ||
    ('tool' in document && ('docs' in document || 'targets' in document)) ||
    ('schemaVersion' in document && 'product' in document),

  read(root) {
    const isSecond = isSecondSchema(root);
    root.warnOfOthers(['$schema', 'schemaVersion', ...(isSecond ? SECOND_FIELDS : FIRST_FIELDS)]);
    warnOfVariables(root);

    const declaration = isSecond ? readSecondSchema(root) : readFirstSchema(root);
    checkSize(root.at(isSecond ? 'questions' : 'scenarios'), declaration);
    return declaration;
  },
};

/** A version that is unknown or missing is told by the fields. */
function isSecondSchema(root: Field): boolean {
  const version = root.at('schemaVersion');
  if (version.value === 1 || version.value === 2) return version.value === 2;

  const isSecond = root.firstOf('product', 'questions', 'builds').isPresent;
  if (version.isPresent)
    version.warn(`This version is unknown. The file is read as version ${isSecond ? 2 : 1}`);
  return isSecond;
}

function readFirstSchema(root: Field): SuiteDeclaration {
  root.at('docs').warnOfOthers(['sources']);
  root.at('matrix').warnOfOthers(['target']);
  const sources = readSources(root.at('docs').at('sources'));
  const targets = readTargets(root.at('targets'));
  const toolsets = readToolsets(root.at('toolsets'));
  const known = { targets, sources: sources.names, toolsets: toolsets.names };
  return {
    kind: 'suite',
    ...readSubject(root.at('tool')),
    threshold: root.at('threshold').read(THRESHOLD) ?? 100,
    targets,
    sourceNames: sources.names,
    sources: sources.followed,
    toolsets: toolsets.empty,
    usualTargets: readNames(root.at('matrix').at('target'), targets, 'target'),
    ...readScenarios(root.at('scenarios'), known),
  };
}

function readSecondSchema(root: Field): SuiteDeclaration {
  const thresholds = root.at('thresholds');
  thresholds.warnOfOthers(['questions', 'builds']);
  const sources = readSources(root.at('sources'));
  const targets = readTargets(root.at('agents'));
  return {
    kind: 'suite',
    ...readSubject(root.at('product')),
    threshold: thresholds.at('questions').read(THRESHOLD) ?? 100,
    targets,
    sourceNames: sources.names,
    sources: sources.followed,
    toolsets: [],
    usualTargets: [],
    ...readQuestions(root, { targets, sources: sources.names }),
  };
}

function readSubject(subject: Field): Pick<SuiteDeclaration, 'name' | 'description'> {
  if (!subject.needed().isMapping()) return { name: '', description: '' };
  subject.warnOfOthers(['name', 'description']);
  return {
    name: subject.at('name').needed().read(NAME) ?? '',
    description: subject.at('description').needed().read(DESCRIPTION) ?? '',
  };
}

function warnOfVariables(field: Field): void {
  const { value } = field;
  if (typeof value === 'string') {
    const [variable] = /\$\{[A-Z_][A-Z\d_]*\}/.exec(value) ?? [];
    if (variable)
      field.warn(`${variable} is not filled in: no file reads the server's environment`);
  } else if (typeof value === 'object' && value !== null) {
    for (const key of Object.keys(value)) warnOfVariables(field.at(key));
  }
}

function checkSize(list: Field, { targets, usualTargets, scenarios }: SuiteDeclaration): void {
  const matrix: Scenario['matrix'] = {
    targets: usualTargets.length > 0 ? usualTargets : targets,
    sources: [EVERY_SOURCE],
    toolsets: [],
  };
  const cells = countCells({ targets: [], sources: [], toolsets: [], matrix, scenarios });
  if (cells > LIMITS.checkCells)
    list.fault(`These make ${cells} cells, and the limit is ${LIMITS.checkCells}`);
}
