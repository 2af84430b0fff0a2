import { IMPORT_FORMATS } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { damaged, spoiled, unlessRefused, UNSTORABLE } from '../../../test/support/damage.ts';
import { DECLARATION_SAMPLES } from '../../../test/support/declaration-samples.ts';
import { schemaFault } from '../../tools/index.ts';
import { FaultyFile } from './findings.ts';
import { readDeclaration } from './read-declaration.ts';
import { Source } from './source.ts';

async function expectUsableOrRefused(bytes: Buffer): Promise<void> {
  const reading = await unlessRefused(FaultyFile, () => readDeclaration(bytes));
  if (!reading) return;
  expect(JSON.stringify(reading)).not.toMatch(UNSTORABLE);
  for (const item of reading.declaration.items) {
    expect(item.name).not.toBe('');
    expect('inputSchema' in item ? schemaFault(item.inputSchema) : undefined).toBeUndefined();
  }
}

describe.each(IMPORT_FORMATS)('a %s file', (format) => {
  const sample = DECLARATION_SAMPLES[format];

  it('reads the same as YAML and as JSON', () => {
    const asYaml = readDeclaration(Buffer.from(stringify(sample)));
    const asJson = readDeclaration(Buffer.from(JSON.stringify(sample)));

    expect(asYaml.format).toBe(format);
    expect(asYaml.declaration).toEqual(asJson.declaration);
  });

  it('is usable or refused with any value spoiled', async () => {
    await fc.assert(
      fc.property(spoiled(sample), (file) =>
        expectUsableOrRefused(Buffer.from(JSON.stringify(file))),
      ),
    );
  });
});

it('finds a file with damaged bytes usable, or refuses it', async () => {
  const files = Object.values(DECLARATION_SAMPLES).map((sample) => damaged(stringify(sample)));
  await fc.assert(fc.property(fc.oneof(...files), expectUsableOrRefused));
});

it('reads JSON as JSON.parse does', async () => {
  await fc.assert(
    fc.property(fc.json({ maxDepth: 4 }), (text) => {
      const { value } = new Source(text);
      expect(JSON.stringify(JSON.parse(JSON.stringify(value)))).toBe(text);
    }),
  );
});
