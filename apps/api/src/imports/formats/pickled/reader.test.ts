import { scenarioSchema } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { hasTestData, readTestData } from '../../../../test/support/test-data.ts';
import type { SuiteDeclaration } from '../../declaration.ts';
import { FaultyFile } from '../../reading/findings.ts';
import { readDeclaration } from '../../reading/read-declaration.ts';

const HEAD = `tool: { name: kettle, description: Boils water }
docs: { sources: { manual: ./docs/manual.md } }
`;

const QUESTIONS = {
  schemaVersion: 2,
  product: { name: 'kettle', description: 'Boils water' },
  sources: { manual: { path: 'manual.md' } },
  agents: { fast: { provider: 'claude-code' } },
  contexts: {
    given: { mode: 'inject', source: 'manual' },
    recalled: { mode: 'memory' },
    searched: { mode: 'web' },
  },
  facts: { size: { statement: 'Holds 2 l', match: { allOf: ['litres'], anyOf: ['2', 'two'] } } },
  misstatements: { gas: { statement: 'Says it burns gas', match: { anyOf: ['gas', 'flame'] } } },
  questions: [
    {
      id: 'capacity',
      question: 'How much fits?',
      agents: ['fast'],
      contexts: ['given', 'recalled', 'searched'],
      expects: ['size'],
      rejects: ['gas'],
    },
    { id: 'online', question: 'And now?', contexts: ['searched'], expects: ['size'] },
  ],
  builds: [{ id: 'descale', goal: 'Descale it' }],
};

function read(file: string | object) {
  const text = typeof file === 'string' ? file : stringify(file);
  const { declaration, warnings } = readDeclaration(Buffer.from(text));
  return { ...(declaration as SuiteDeclaration), warnings: warnings.join('\n') };
}

function faultsOf(file: string | object): string[] {
  try {
    read(file);
    return [];
  } catch (error) {
    if (!(error instanceof FaultyFile)) throw error;
    return error.faults.map(({ line, path, message }) => `${line} ${path}: ${message}`);
  }
}

describe('the first schema', () => {
  it('reports every broken rule, with its line and field', () => {
    const faults = faultsOf(`${HEAD}targets:
  direct: { category: api, provider: anthropic, model: m, maxTurns: 3 }
  loose: { category: cli, provider: codex-cli }
toolsets:
  both: { webFetch: true, mcpServers: { shop: { url: "http://127.0.0.1:1" } } }
scenarios:
  - { name: Idle, prompt: Hello, expected: { includes: [] } }
  - { name: Cited, prompt: Hello, requiredSources: [manual], matrix: { toolsets: [both] } }
  - { name: Cited, requiredSources: [leaflet], traps: [{ id: open, pattern: "(" }] }`);

    expect(faults).toEqual([
      '4 targets.direct.maxTurns: Only a CLI target can have this field',
      '5 targets.loose.model: A codex-cli target must name its model',
      '7 toolsets.both: A toolset has web tools or mcpServers, never both',
      expect.stringContaining('9 scenarios.0: This scenario checks nothing'),
      expect.stringContaining('10 scenarios.1.matrix.toolsets: With a toolset other than none'),
      '11 scenarios.2.name: Line 10 already has this name',
      '11 scenarios.2.requiredSources.0: The file declares no source named "leaflet"',
      '11 scenarios.2.prompt: Required',
      '11 scenarios.2.traps.0.pattern: Not a valid regular expression',
    ]);
  });

  it('leaves out a pattern that RE2 lacks, and a scenario that has nothing else', () => {
    const { items, scenarios, warnings } = read(`${HEAD}scenarios:
  - { name: Ahead, prompt: Hello, traps: [{ id: a, pattern: "gas(?! free)" }] }
  - name: Mixed
    prompt: Hello
    traps: [{ id: a, pattern: '(.)\\1' }, { id: b, pattern: coal, flags: gi, reason: Too old }]`);

    expect(items).toHaveLength(2);
    expect(scenarios).toMatchObject([
      { name: 'Mixed', traps: [{ pattern: 'coal', flags: 'i', reason: 'Too old' }] },
    ]);
    expect(warnings).toContain('Line 4, scenarios.0.traps.0.pattern: Not run: RE2');
    expect(warnings).toContain('Line 4, scenarios.0: Left out');
  });

  it('fills in no variable, and follows no path out of the root', () => {
    const { sources, scenarios, warnings } = read(`tool: { name: kettle, description: Boils }
docs: { sources: { a: "https://example.com/\${PATH}", b: ../secret.md, c: /etc/hosts } }
scenarios: [{ name: One, prompt: "Say \${PATH}", requiredSources: [a] }]`);

    expect(sources).toEqual([]);
    expect(scenarios[0]?.prompt).toBe('Say ${PATH}');
    expect(warnings).toContain('scenarios.0.prompt: ${PATH} is not filled in');
    expect(warnings.match(/Not followed/g)).toHaveLength(3);
  });
});

describe('the second schema', () => {
  it('makes phrases of facts, traps of misstatements and sources of contexts', () => {
    const { items, scenarios, warnings } = read(QUESTIONS);

    expect(items.map(({ name }) => name)).toEqual(['capacity', 'online', 'descale']);
    expect(scenarios).toMatchObject([
      {
        expected: ['litres'],
        expectedAnyOf: [['2', 'two']],
        traps: [{ reason: 'Says it burns gas', anyOf: ['gas', 'flame'] }],
        matrix: { targets: ['fast'], sources: ['manual', 'none'] },
      },
    ]);
    expect(warnings).toMatch(/searched: Not run.*\n.*questions.1: Left out.*\n.*builds.0: Not run/);
  });

  it('is tried for an unknown version, with a warning', () => {
    expect(read({ ...QUESTIONS, schemaVersion: 3 }).warnings).toContain('This version is unknown');
  });
});

it('gives valid scenarios or faults, whatever one value of a file is', async () => {
  const first = {
    tool: QUESTIONS.product,
    docs: { sources: QUESTIONS.sources },
    targets: QUESTIONS.agents,
    toolsets: { web: { webSearch: true } },
    scenarios: [
      {
        name: 'One',
        prompt: 'Hello',
        matrix: { interfaces: ['fast'], sources: ['manual'], toolsets: ['web'] },
        expected: { includes: ['tea'] },
        traps: [{ id: 'old', pattern: 'coal', flags: 'i' }],
      },
    ],
  };
  const files = fc.constantFrom<object>(first, QUESTIONS);

  await fc.assert(
    fc.property(files, fc.nat(), fc.jsonValue({ maxDepth: 2 }), (file, place, replacement) => {
      let count = 0;
      JSON.stringify(file, (_key, value) => (count++, value));
      let left = 1 + (place % (count - 1));
      const text = JSON.stringify(file, (_key, value) => (left-- === 0 ? replacement : value));

      if (faultsOf(text).length > 0) return;
      for (const scenario of read(text).scenarios)
        expect(scenarioSchema.parse(scenario)).toEqual(scenario);
    }),
    { numRuns: 200 },
  );
});

it.runIf(hasTestData('published pickled files'))('reads the published files', () => {
  const published = JSON.parse(readTestData('declarations/expected.json'));
  const outcomes = published
    .filter(({ format }: any) => format === 'pickled')
    .map(({ file, names }: any) => {
      const text = `\uFEFF${readTestData(`declarations/${file}`).replaceAll('\n', '\r\n')}`;
      const faults = faultsOf(text);
      if (faults.length > 0) return faults;
      expect(read(text).items.map(({ name }) => name)).toEqual(names);
      return read(text).scenarios.length;
    });

  expect(outcomes).toEqual([6, Array(4).fill(expect.stringContaining('checks nothing')), 5]);
});
