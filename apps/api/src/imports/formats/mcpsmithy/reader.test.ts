import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasTestData, readTestData } from '../../../../test/support/test-data.ts';
import type { ProjectDeclaration } from '../../declaration.ts';
import { describeFinding, FaultyFile } from '../../reading/findings.ts';
import { readDeclaration } from '../../reading/read-declaration.ts';

const FILE = `version: "1"
project:
  name: Orchard
  description: Sells apples
  sources:
    pullPolicy: always
    syncInterval: 15
    local:
      code: { paths: ["src/**"], index: false }
    scrape:
      site: { urls: ["https://docs.example/"], maxDepth: 2, maxPages: 0 }
    git:
      wiki: { repo: "https://git.example/wiki.git", ref: v2, paths: ["*.md"], pullPolicy: never }
    http:
      spec: { url: "https://files.example/a.tgz", paths: ["**"], headers: { X-Team: fruit } }
conventions:
  prices:
    scope: "src/**"
    description: Prices are whole cents.
    docs: [{ source: wiki, paths: [money.md] }]
    relations: [{ target: prices }]
tools:
  order:
    description: Orders
    maxOutputKB: 2
    options: { base: "https://shop.example", urlAllowList: ["https://shop.example"] }
    params:
      - { name: kind, type: string, required: true, constraints: { enum: [red, green] } }
      - { name: count, type: number, default: 3, constraints: { min: 1, max: 9 } }
      - { name: note, type: project_file_path }
    template: |
      Ordering
      {{ .kind | http_post .base }}
`;

function read(text: string) {
  const { declaration, warnings } = readDeclaration(Buffer.from(text));
  return { ...(declaration as ProjectDeclaration), warnings };
}

function faultsOf(text: string): string[] {
  try {
    read(text);
    return [];
  } catch (error) {
    if (!(error instanceof FaultyFile)) throw error;
    return error.faults.map((fault) => describeFinding(fault));
  }
}

it('reads sources, conventions and tools', () => {
  expect(read(FILE)).toMatchObject({
    warnings: [],
    sources: [
      { origin: { type: 'LOCAL' }, index: false, pullPolicy: 'ALWAYS', syncIntervalMinutes: 15 },
      { origin: { type: 'SITE', maxDepth: 2, maxPages: 20, maxPageKb: 2048 }, index: true },
      { origin: { type: 'GIT', ref: 'v2' }, pullPolicy: 'NEVER' },
      { origin: { type: 'HTTP', extract: null } },
    ],
    headers: [['spec', { 'x-team': 'fruit' }]],
    conventions: [{ name: 'prices', scope: 'src/**', lines: ['Prices are whole cents.'] }],
    items: [
      {
        permission: 'write',
        idempotent: false,
        template: { pathParams: ['note'], maxOutputKB: 2 },
        inputSchema: {
          properties: { kind: { enum: ['red', 'green'] }, count: { minimum: 1, default: 3 } },
          required: ['kind'],
          additionalProperties: false,
        },
      },
    ],
  });
});

describe('a fault has its line and field', () => {
  it.each([
    ['version: "1"', '#', 'Line 1, version: Required'],
    ['description: Sells apples', '#', 'Line 2, project.description: Required'],
    ['Policy: always', 'Policy: daily', 'Line 6, project.sources.pullPolicy: Must be one of'],
    ['Interval: 15', 'Interval: -1', 'Line 7, project.sources.syncInterval: Must not be negative'],
    ['["src/**"]', '["../**"]', 'Line 9, project.sources.local.code.paths.0: Must be a relative'],
    ['site:', 'code:', 'Line 11, project.sources.scrape.code: Already the name'],
    ['ref: v2', 'ref: --force', 'Line 13, project.sources.git.wiki.ref: Must be the name'],
    ['ref: v2', 'depth: 0', 'Line 13, project.sources.git.wiki.depth: Must be 1 or more'],
    ['https://git.example/wiki.git', '--help', 'wiki.repo: Must not start with "-"'],
    [
      'source: wiki',
      'source: blog',
      'Line 20, conventions.prices.docs.0.source: The file declares',
    ],
    ['target: prices', 'target: tax', 'Line 21, conventions.prices.relations.0.target: The file'],
    ['KB: 2', 'KB: 0', 'Line 25, tools.order.maxOutputKB: Must be 1 or more'],
    ['["https://shop.example"]', '[shop]', 'Line 26, tools.order.options.urlAllowList.0: Must be'],
    ['[red, green]', '[red, 4]', 'Line 28, tools.order.params.0.constraints.enum.1: Must be text'],
    ['enum: [red, green]', 'min: 1', 'Line 28, tools.order.params.0.constraints.min: Applies only'],
    ['min: 1,', 'enum: [3],', 'Line 29, tools.order.params.1.constraints.max: Must not be given'],
    ['default: 3', 'default: "3"', 'Line 29, tools.order.params.1.default: Must be a number'],
    ['default: 3', 'default: 10', 'Line 29, tools.order.params.1.default: Must be a value that'],
    [
      'name: note',
      'name: mcpsmithy',
      'Line 30, tools.order.params.2.name: "mcpsmithy" is reserved',
    ],
    ['name: note', 'name: kind', 'Line 30, tools.order.params.2.name: "kind" is already'],
    ['project_file_path', 'file', 'Line 30, tools.order.params.2.type: Must be one of'],
    ['.kind |', '.sort |', 'Line 33, tools.order.template: .sort is neither'],
  ])('%s as %s', (from, to, fault) => {
    expect(faultsOf(FILE.replace(from, to))).toEqual([expect.stringContaining(fault)]);
  });
});

it.each([
  ['"1"', '"7"', 'Line 1, version: The version 7 is unknown'],
  ['https://git.example/', 'git@git.example:', "SSH. Write the repository's https:// address"],
  ['fruit', '"Bearer ${TOKEN}"', 'Line 15, project.sources.http.spec.headers.X-Team: Not sent'],
  ['name: note', 'name: base', 'Line 30, tools.order.params.2.name: Ignored: an option'],
  ['Ordering', '{{ len .kind }}', 'Line 32, tools.order.template: The function len is unsupported'],
])('warns of %s as %s', (from, to, warning) => {
  expect(read(FILE.replace(from, () => to)).warnings).toEqual([expect.stringContaining(warning)]);
});

it('reads or faults a file with any value in any place', async () => {
  const places = [...FILE.matchAll(/: ("[^"]*"|[\w.]+)|\{ [^{}]* \}(?!\})|\[[^\]]*\]/g)];
  const property = fc.property(
    fc.constantFrom(...places),
    fc.jsonValue({ maxDepth: 2 }),
    (place, value) => {
      const lead = place[0].startsWith(':') ? ': ' : '';
      const rest = FILE.slice(place.index + place[0].length);
      const faults = faultsOf(FILE.slice(0, place.index) + lead + JSON.stringify(value) + rest);
      for (const fault of faults) expect(fault).toMatch(/^Line \d+/);
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

it.runIf(hasTestData('published mcpsmithy files'))(
  'reads the published files as Windows saves them',
  () => {
    const all: any[] = JSON.parse(readTestData('declarations/expected.json'));
    const warned = all
      .filter(({ format }) => format === 'mcpsmithy')
      .map(({ file, names }) => {
        const text = `\uFEFF${readTestData(`declarations/${file}`).replaceAll('\n', '\r\n')}`;
        const { items, warnings } = read(text);
        expect(items.map(({ name }) => name)).toEqual(names);
        return warnings;
      });
    expect(warned).toEqual([[], [expect.stringContaining('2alpha is unknown')]]);
  },
);
