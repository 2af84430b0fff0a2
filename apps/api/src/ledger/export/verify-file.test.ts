import { mkdtempDisposable, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import { parseJson, type Json } from '@signalbox/contracts';
import * as fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { CUTS, cutUp, damaged, spoiled } from '../../../test/support/damage.ts';
import { documentsIn } from './documents.ts';
import { verifyFile } from './verify-file.ts';

const FIXTURES = join(import.meta.dirname, '../../../test/ledger/fixtures');
const genuine = await readFile(join(FIXTURES, 'first-release.ndjson'), 'utf8');
const publicKey = (await readFile(join(FIXTURES, 'first-release.key'), 'utf8')).trim();

const folder = await mkdtempDisposable(join(tmpdir(), 'signalbox-exports-'));
afterAll(() => folder.remove());

async function isValid(content: Buffer | string): Promise<boolean> {
  const path = join(folder.path, 'export.ndjson');
  await writeFile(path, content);
  return (await verifyFile(path, publicKey)).valid;
}

function linesOf(text: string): Json[] {
  return text
    .trim()
    .split('\n')
    .map((line) => parseJson(line));
}

function textOf(lines: Json[]): string {
  return lines.map((line) => JSON.stringify(line)).join('\n');
}

it('passes an export exactly if no value in it has changed', async () => {
  const lines = linesOf(genuine);
  expect(await isValid(textOf(lines))).toBe(true);

  await fc.assert(
    fc.property(spoiled(lines), async (changed) => {
      expect(await isValid(textOf(changed))).toBe(isDeepStrictEqual(changed, lines));
    }),
  );
});

it('passes an export with damaged bytes only if it still says the same', async () => {
  await fc.assert(
    fc.property(damaged(genuine), async (bytes) => {
      if (!(await isValid(bytes))) return;
      const documents = await Array.fromAsync(documentsIn(Readable.from([bytes.toString()])));
      expect(documents.map(({ text }) => parseJson(text))).toEqual(linesOf(genuine));
    }),
  );
});

it('splits a file into its documents, however it is indented and cut', async () => {
  const value = fc.jsonValue({ stringUnit: fc.constantFrom(...Array.from('a"\\{}[]:\n')) });
  await fc.assert(
    fc.property(fc.array(value), fc.nat(2), CUTS, async (values, indent, cuts) => {
      const texts = values.map((data) => JSON.stringify({ data }, null, indent));
      const chunks = cutUp(texts.join('\r\n'), cuts).map(String);

      const documents = await Array.fromAsync(documentsIn(Readable.from(chunks)));

      expect(documents.map(({ text }) => text)).toEqual(texts);
    }),
  );
});
