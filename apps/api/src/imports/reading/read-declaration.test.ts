import { describe, expect, it } from 'vitest';
import { hasTestData, readTestData } from '../../../test/support/test-data.ts';
import { validNameOf } from '../applying/tool-names.ts';
import type { DeclaredTool } from '../declaration.ts';
import { FaultyFile } from './findings.ts';
import { readDeclaration } from './read-declaration.ts';

const PASO = `name: café
version: "1.0.0"
base_url: http://127.0.0.1:1
capabilities:
  - name: find
    description: Finds
    method: GET
    path: /find
    permission: read
    inputs:
      - { name: id, type: number, default: 9223372036854775807 }
`;

function read(file: string | object) {
  const text = typeof file === 'string' ? file : JSON.stringify(file, null, 1);
  const { declaration, warnings } = readDeclaration(Buffer.from(text));
  return { tools: declaration.items as DeclaredTool[], warnings: warnings.join('\n') };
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

function openApiOf(schema: object, schemas: object = {}) {
  const requestBody = { content: { 'application/json': { schema } } };
  const paths = { '/things': { post: { requestBody } } };
  return { openapi: '3.0.3', info: { title: 'Things' }, paths, components: { schemas } };
}

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe('the text', () => {
  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${PASO.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${PASO}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(PASO, 'utf16le').swap16()],
  ])('may have %s', (_what, bytes) => {
    expect(readDeclaration(bytes)).toEqual(readDeclaration(Buffer.from(PASO)));
  });

  it('is refused in a code page that would have to be guessed', () => {
    expect(() => readDeclaration(Buffer.from(PASO, 'latin1'))).toThrow('Line 1: This is not text');
  });

  it('keeps a long number exact', () => {
    expect(JSON.stringify(read(PASO).tools[0]?.inputSchema)).toContain('9223372036854775807');
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  it.each([
    ['', 'The file is empty'],
    ['a: [1', 'Not valid YAML'],
    ['a: 1\n---\nb: 2', '2 : Not valid YAML or JSON: A file holds one document'],
    ['a: &a [*a]', 'The alias *a is circular'],
    [['a0: &a0 x', ...doubling].join('\n'), 'The aliases expand'],
    ['['.repeat(100) + ']'.repeat(100), 'Nested deeper'],
    [`${PASO}name: again`, '12 name: Already on line 1'],
    ['swagger: "2.0"\ninfo: { title: Old }', 'Only OpenAPI 3.0 and 3.1'],
  ])('is refused with a reason (%#)', (text, reason) => {
    expect(faultsOf(text)).toEqual([expect.stringContaining(reason)]);
  });
});

describe('paso', () => {
  it('reports every fault, with its line and field', () => {
    const faulty = PASO.replace('http://', '')
      .replace('/find', '/find/{key}')
      .replace('permission: read', 'consent_requried: true')
      .replace('number', 'enum');

    expect(faultsOf(faulty)).toEqual([
      expect.stringMatching(/^3 base_url: Must be a full address/),
      '5 capabilities.0.permission: Required',
      '8 capabilities.0.path: {key} has no input',
      '9 capabilities.0.consent_requried: Unknown field; it is spelt consent_required',
      '11 capabilities.0.inputs.0.values: Required',
    ]);
  });

  it('takes the higher of two tiers, and warns of what it does not enforce', () => {
    const { tools, warnings } =
      read(`${PASO}    constraints: [{ max_per_hour: 5 }, { weekdays_only: true }]
permissions: { admin: [find], forbidden: [other] }`);

    expect(tools).toMatchObject([
      {
        permission: 'admin',
        requireApproval: true,
        limits: { rates: [{ calls: 5, seconds: 3600 }] },
      },
    ]);
    expect(warnings).toContain('Line 12, capabilities.0.constraints.1.weekdays_only: Not enforced');
    expect(warnings).toContain('Not enforced: other is no capability');
  });
});

it("maps Anvil's validation, rate and advice for agents", () => {
  const { tools, warnings } = read(`anvil: "1.0"
service: { name: s, version: 1.0.0, default_rate_limit: { requests: 9, period: 5m } }
tools:
  plan:
    description: Plans
    agent: { when_not_to_use: [On Sundays] }
    errors: { full: { status: 409, message: Full, agent_hint: Try tomorrow } }
    permissions: [{ type: subprocess, target: cal }]
    parameters:
      at: { type: string, required: true, validation: { format: datetime, pattern: "(?=2)" } }`);

  expect(tools[0]).toMatchObject({
    description: 'Plans\n\nDo not use it when:\n- On Sundays\n\nErrors:\n- 409 Full: Try tomorrow',
    inputSchema: { properties: { at: { format: 'date-time' } }, required: ['at'] },
    limits: { rates: [{ calls: 9, seconds: 300 }] },
  });
  expect(warnings).toMatch(/Not enforced.*subprocess cal.*\n.*pattern: Not enforced/);
});

describe('OpenAPI', () => {
  it("turns 3.0's schemas into JSON Schema, without what is read-only", () => {
    const size = { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true };
    const Thing = { properties: { id: { readOnly: true }, size }, required: ['id', 'size'] };

    expect(read(openApiOf({ allOf: [ref('Thing')] }, { Thing })).tools[0]?.inputSchema).toEqual({
      type: 'object',
      properties: { size: { type: ['number', 'null'], exclusiveMinimum: 0 } },
      required: ['size'],
      additionalProperties: false,
    });
  });

  it('cuts circular and exponential references short, and says so', () => {
    const levels = Array.from({ length: 40 }, (_, n) => [
      `L${n}`,
      { properties: { a: ref(`L${n + 1}`), b: ref(`L${n + 1}`) } },
    ]);
    const exponential = read(openApiOf(ref('L0'), { ...Object.fromEntries(levels), L40: {} }));
    const circular = read(openApiOf(ref('Node'), { Node: { properties: { next: ref('Node') } } }));

    expect(exponential.warnings).toContain('Not enforced below level 4');
    expect(circular.warnings).toContain('Not enforced where it contains itself');
  });

  it('follows no reference out of the file', () => {
    expect(faultsOf(openApiOf({ $ref: 'http://127.0.0.1:1/thing.json' }))).toEqual([
      expect.stringContaining('Only a reference within the file'),
    ]);
  });
});

it('makes a valid, distinct name of any other', () => {
  expect(['GET /pets/{id}', '2fa.réset'].map((name) => validNameOf(name))).toEqual([
    'GET_pets_id',
    '_2fa_reset',
  ]);
  const names = ['検索', '取得', `${'a'.repeat(70)}1`, `${'a'.repeat(70)}2`].map((name) =>
    validNameOf(name),
  );
  expect(new Set(names.filter((name) => /^\w{1,64}$/.test(name))).size).toBe(4);
});

it.runIf(hasTestData('published declarations'))(
  'reads the published declarations as Windows saves them',
  () => {
    for (const { file, format, tools } of JSON.parse(readTestData('declarations/expected.json'))) {
      if (!['paso', 'anvil', 'openapi', 'uapk'].includes(format)) continue;
      const text = `\uFEFF${readTestData(`declarations/${file}`).replaceAll('\n', '\r\n')}`;
      expect([file, read(text).tools.length]).toEqual([file, tools]);
    }
  },
);
