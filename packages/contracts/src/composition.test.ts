import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compose } from './composition.ts';
import { GUIDELINE_DEFAULTS, type Guideline, type Outline, type Selection } from './guidelines.ts';

function guideline(name: string, fields: Partial<Guideline> = {}): Guideline {
  const stored = { id: name, library: 'General', importId: null, updatedAt: '' };
  return { ...GUIDELINE_DEFAULTS, ...stored, name, section: 'Tone', lines: [name], ...fields };
}

function composed(all: Guideline[], selection: Selection = {}, outline: Partial<Outline> = {}) {
  const composition = compose(all, { sections: [], defaults: {}, ...outline }, selection);
  return { ...composition, ids: composition.guidelines.map(({ id }) => id).join(' ') };
}

describe('matching', () => {
  const all = [
    guideline('always'),
    guideline('both', { match: { reader: ['buyer', 'partner'], channel: ['mail'] } }),
    guideline('chat', { match: { channel: ['chat'] } }),
  ];

  it.each<[Record<string, string>, string]>([
    [{}, 'always'],
    [{ reader: 'buyer' }, 'always'],
    [{ reader: 'buyer', channel: 'mail' }, 'always both'],
    [{ reader: 'partner', channel: 'mail' }, 'always both'],
    [{ reader: 'buyer', channel: 'chat' }, 'always chat'],
  ])('needs every dimension, and any one of its values: %o', (dimensions, ids) => {
    expect(composed(all, { dimensions }).ids).toBe(ids);
  });

  it('takes the default for a missing or unknown value, unless it is set aside', () => {
    const withChannel = (dimensions: Record<string, string>) =>
      composed(all, { dimensions }, { defaults: { channel: 'chat' } }).dimensions;

    expect(withChannel({})).toEqual({ channel: 'chat' });
    expect(withChannel({ channel: 'fax', mood: 'good' })).toEqual({ channel: 'chat' });
    expect(withChannel({ channel: 'mail' })).toEqual({ channel: 'mail' });
    expect(withChannel({ channel: '' })).toEqual({});
  });

  it('chooses whole libraries and single guidelines, less those left out', () => {
    const mixed = ['a', 'b', 'c', 'd'].map((id) =>
      guideline(id, { library: id < 'c' ? 'X' : 'Y' }),
    );
    expect(composed(mixed, { libraries: ['X'], include: ['d'], exclude: ['a'] }).ids).toBe('b d');
    expect(composed(mixed, { include: [] }).markdown).toBe('');
  });
});

it('orders by section, weight and age, whatever the order of the selection', () => {
  const all = [
    guideline('heavy', { weight: 5 }),
    guideline('tie1'),
    guideline('safe', { section: 'Safety' }),
    guideline('tie2'),
    guideline('intro', { section: 'Role', weight: 9 }),
  ];
  const include = all.map(({ id }) => id).toReversed();

  expect(composed(all, { include }).ids).toBe('tie1 tie2 heavy safe intro');
  expect(composed(all, {}, { sections: ['Gone', 'Role'] }).ids).toBe('intro tie1 tie2 heavy safe');
});

it('finds a conflict from either side once, and prefers a namesake in the same library', () => {
  const all = [
    guideline('a', { conflictsWith: ['b', 'far', 'a'] }),
    guideline('b', { conflictsWith: ['a'] }),
    guideline('c', { conflictsWith: ['a', 'unmatched'] }),
    guideline('unmatched', { match: { reader: ['buyer'] } }),
    guideline('b', { id: 'other b', library: 'Other' }),
    guideline('far', { library: 'Other' }),
  ];
  const pairs = composed(all).conflicts.map(({ first, second }) => `${first.id}/${second.id}`);

  expect(pairs).toEqual(['a/b', 'a/far', 'c/a']);
});

it('asks once for a shared variable, and leaves an undeclared placeholder as text', () => {
  const all = [
    guideline('a', { lines: ['{n} words'], variables: { n: 80 } }),
    guideline('b', { lines: ['{n} {constructor}'], variables: { n: 5 } }),
    guideline('c', { lines: ['GET /notes/{n}'] }),
  ];
  const { markdown, variables, undeclared } = composed(all);

  expect(variables).toEqual([{ name: 'n', default: '80', value: '80' }]);
  expect(markdown).toContain('- 80 words\n- 80 {constructor}\n- GET /notes/{n}\n');
  expect(undeclared.map(({ placeholder }) => placeholder)).toEqual(['constructor', 'n']);
});

it("keeps a variable's value as it was typed", async () => {
  const all = [guideline('a', { lines: ['<{x}|{y}>'], variables: { x: 0, y: 'why' } })];
  const pieces = fc.array(fc.constantFrom('{y}', '{x}', '$&', '$1', '{', '}', 'a'));
  await fc.assert(
    fc.property(pieces, (parts) => {
      const x = parts.join('');
      expect(composed(all, { variables: { x } }).markdown).toContain(`<${x}|why>`);
    }),
  );
});

it('writes sections as headings, with variants, scopes, documents and relations', () => {
  const all = [
    guideline('plain', { stacks: { go: ['Run gofmt.'] }, match: { team: ['core'] } }),
    guideline('routes', {
      section: 'API',
      lines: ['One file a route.\n\n- Thin handlers'],
      scope: 'api/**',
      docs: [{ source: 'handbook', paths: ['api.md'] }],
      relations: [{ target: 'tests', description: 'Each route has one' }],
    }),
  ];
  const selection = { title: 'Shop', stack: 'go', dimensions: { team: 'core' } };

  expect(composed(all, selection).markdown).toBe(`# Shop

Written for team: core, stack: go.

## Tone

- Run gofmt.

## API

- In files that match \`api/**\`:
  - One file a route.

    - Thin handlers
  - Read \`api.md\` in the source "handbook".
  - See also "tests": Each route has one
`);
  expect(composed(all, { ...selection, stack: 'cobol' }).markdown).toContain('- plain\n');
});
