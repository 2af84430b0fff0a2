import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { signingKeyOf } from '../ledger/index.ts';
import { StartupError, Vault } from '../platform/index.ts';
import { FORMAT, FORMAT_VERSION, type Batch, type Header } from './format.ts';
import { openBackupFile } from './read-file.ts';
import { writeBackupFile } from './write-file.ts';

const folder = mkdtempSync(join(tmpdir(), 'signalbox-backup-'));
const path = join(folder, 'backup.gz');
afterAll(() => rmSync(folder, { recursive: true }));

const vault = new Vault('a secret that is long enough for a test');
const header: Header = {
  format: FORMAT,
  version: FORMAT_VERSION,
  release: '1.0.0',
  createdAt: '2026-01-01T00:00:00.000Z',
  publicKey: signingKeyOf(vault).publicKey,
  anchor: null,
  migrations: [],
  tables: [],
  indexes: [],
  sequences: [],
};

const anyValue = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom(null, '\n', '\r\n', '\u2028', '{"seal":""}', '😀'.repeat(20_000)),
);
const anyBatches = fc.array(fc.record({ table: fc.string(), rows: fc.array(fc.array(anyValue)) }), {
  maxLength: 3,
});

async function write(batches: Batch[]): Promise<Buffer> {
  await writeBackupFile(path, vault, { header, batches: Readable.from(batches) });
  return readFileSync(path);
}

async function read(): Promise<Batch[]> {
  return Array.fromAsync((await openBackupFile(path, vault)).batches());
}

it('reads back whatever rows were written', async () => {
  await fc.assert(
    fc.property(anyBatches, async (batches) => {
      await write(batches);
      expect(await read()).toEqual(batches);
    }),
    { numRuns: 20 },
  );
});

it('gives the same rows or a clear refusal, wherever the file or its text is damaged', async () => {
  const batches = [{ table: 'notes', rows: [['Points are heated', null]] }, { jobs: [['1']] }];
  const packed = await write(batches);
  const anyDamage = fc.record({
    isInText: fc.boolean(),
    at: fc.nat(),
    removed: fc.constantFrom(0, 1, 40, Infinity),
    added: fc.uint8Array({ maxLength: 3 }),
  });

  await fc.assert(
    fc.property(anyDamage, async ({ isInText, at, removed, added }) => {
      const whole = isInText ? gunzipSync(packed) : packed;
      const cut = at % whole.length;
      const damaged = Buffer.concat([whole.subarray(0, cut), added, whole.subarray(cut + removed)]);
      writeFileSync(path, isInText ? gzipSync(damaged) : damaged);

      const outcome = await read().catch((error: unknown) =>
        error instanceof StartupError ? 'refused' : error,
      );
      expect([batches, 'refused']).toContainEqual(outcome);
    }),
    { numRuns: 300 },
  );
});
