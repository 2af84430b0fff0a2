import { guidelineDefinitionSchema } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeFinding, FaultyFile } from '../reading/findings.ts';
import { readDeclaration } from '../reading/read-declaration.ts';

const read = (text: string) => readDeclaration(Buffer.from(text), 'house style.yml');

function faultsOf(text: string): string[] {
  try {
    read(text);
    return [];
  } catch (error) {
    if (!(error instanceof FaultyFile)) throw error;
    return error.faults.map((fault) => describeFinding(fault));
  }
}

it('reads a file with a byte-order mark and CRLF, and warns of what will not take effect', () => {
  const text = `\uFEFF- name: Short
  md_section: Tone
  md_lines: At most {words} words for {account}.
  md_vars: { words: 80, account: 9223372036854775807 }
  colour: red
  stack:
    chat:
      md_lines: ['One {unit}.']`;
  const { format, declaration, warnings } = read(text.replaceAll('\n', '\r\n'));

  expect([format, declaration.name]).toEqual(['agents-md-wizard', 'house style']);
  expect(declaration.items).toMatchObject([
    {
      lines: ['At most {words} words for {account}.'],
      variables: { words: 80, account: '9223372036854775807' },
      stacks: { chat: ['One {unit}.'] },
    },
  ]);
  expect(warnings).toEqual([
    'Line 5, 0.colour: Ignored: this field is unknown',
    'Line 8, 0.stack.chat.md_lines.0: {unit} is not declared in md_vars, so it stays as text',
  ]);
});

it('reports every fault with its line and field', () => {
  const text = `- name: A
  md_lines: 7
- name: A
  md_section: S
  md_lines: [fine, 3]
  md_vars:
    on: true
    bad-name: 1
    empty:
  conflicts_with: [1]
  stack:
    go: text
    rust: {}
- just text`;

  expect(faultsOf(text)).toEqual([
    'Line 1, 0.md_section: Required',
    'Line 2, 0.md_lines: Must be text or a list of texts',
    'Line 3, 1.name: Line 1 already has this name',
    'Line 5, 1.md_lines.1: Must be text',
    'Line 7, 1.md_vars.on: Must be text or a number',
    'Line 8, 1.md_vars.bad-name: Use up to 100 letters, digits or _ in the name of a variable',
    'Line 9, 1.md_vars.empty: Must be text or a number',
    'Line 10, 1.conflicts_with.0: Must be text',
    'Line 12, 1.stack.go: Must be a mapping',
    'Line 13, 1.stack.rust.md_lines: Required',
    'Line 14, 2: Must be a mapping',
  ]);
  expect(faultsOf('[]')).toEqual(['Line 1: Lists no guideline']);
  expect(faultsOf('name: A\nmd_lines: B')).toEqual(['Line 1: Must be a list']);
});

it('gives valid guidelines or faults, whatever a field holds', async () => {
  const valid = { name: 'A', md_section: 'S', md_lines: 'L' };
  const field = fc.constantFrom(...Object.keys(valid), 'md_vars', 'conflicts_with', 'stack');
  const variants = fc.dictionary(fc.string(), fc.record({ md_lines: fc.string() }));
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), variants);
  await fc.assert(
    fc.property(field, value, (key, given) => {
      const text = JSON.stringify([{ ...valid, [key]: given }]);
      const items = faultsOf(text).length > 0 ? [] : read(text).declaration.items;
      for (const item of items)
        expect(guidelineDefinitionSchema.safeParse(item).error).toBeUndefined();
    }),
    { numRuns: 300 },
  );
});
