import { createPublicKey, randomBytes } from 'node:crypto';
import { parseJson } from '@signalbox/contracts';
import { describe, expect, inject, it } from 'vitest';
import { KeyPair } from '../../src/ledger/checkpoints/signatures.ts';
import { importingAgent } from '../support/conversations.ts';
import { scratchFiles } from '../support/scratch.ts';
import { runCommand } from '../support/server-process.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { rechained, tamper } from '../support/tampering.ts';

const { admin, sql } = await signalboxForFile();
const save = await scratchFiles();

const agent = await importingAgent(admin);
const { id } = await agent.import();
await agent.import();
const single = (await admin.get(`/sessions/${id}/export`)).text;
const bulk = (await admin.get('/sessions/export')).text;
const key = await admin.read('/ledger/key');

/** With no settings at all, so there is no database that it could ask. */
async function verify(content: string, ...options: string[]) {
  return runCommand(inject('serverEntry'), ['verify', await save(content), ...options]);
}

function finished(code: number, text: string) {
  return { code, output: expect.stringContaining(text) };
}

function withEvents(change: (events: any[]) => any[]): string {
  const file: any = parseJson(single);
  return JSON.stringify({ ...file, events: change(file.events) });
}

describe('signalbox verify', () => {
  it('accepts an export, and says when it took the key from the file', async () => {
    const { code, output } = await verify(single);

    expect(code).toBe(0);
    expect(output).toMatch(new RegExp(`^VALID.*events: 8.*${key.publicKey}.*--public-key`, 's'));
    expect(await verify(bulk)).toEqual(finished(0, 'sessions: 2'));
  });

  it.each([
    ['changed', single.replaceAll('order 17', 'order 18')],
    ['removed', withEvents((events) => events.toSpliced(2, 1))],
    ['moved', withEvents((events) => events.with(2, events[3]).with(3, events[2]))],
  ])('exits with 1 and names an event that was %s', async (_how, content) => {
    expect(await verify(content)).toEqual(finished(1, `session "${id}", event 3:`));
  });

  it('takes the key as hex, as the answer of the API in UTF-16, or as PEM', async () => {
    const x = Buffer.from(key.publicKey, 'hex').toString('base64url');
    const pem = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
    const forms = [
      key.publicKey.toUpperCase(),
      await save(Buffer.from(`\uFEFF${JSON.stringify(key)}`, 'utf16le')),
      await save(pem.export({ format: 'pem', type: 'spki' })),
    ];

    for (const form of forms) expect((await verify(single, '--public-key', form)).code).toBe(0);
    expect(await verify(single, '--public-key', 'abc')).toEqual(finished(1, '--public-key'));
  });

  it('exposes a forgery that is signed with another key, given the key to trust', async () => {
    const forger = new KeyPair(randomBytes(32));
    const file: any = parseJson(single);
    const events = rechained(id, file.events.toSpliced(2, 1));
    const { signature: _, ...genuine } = file.seal;
    const seal = { ...genuine, seq: 7, hash: events[6].hash, publicKey: forger.publicKey };
    const signature = forger.sign('session-export', seal);
    const forged = JSON.stringify({ ...file, events, seal: { ...seal, signature } });

    expect(await verify(forged)).toEqual(finished(0, forger.publicKey));
    expect(await verify(forged, '--public-key', key.publicKey)).toEqual(finished(1, 'other than'));
  });

  it('refuses a bulk export that lacks a line or was cut off', async () => {
    const [first, , closing] = bulk.split('\n');

    expect(await verify(`${first}\n${closing}\n`)).toEqual(finished(1, '2 were exported'));
    expect(await verify(`${first}\n`)).toEqual(finished(1, 'cut short'));
  });

  it('names a file that it cannot read, and prints no control character from one', async () => {
    const missing = await runCommand(inject('serverEntry'), ['verify', 'missing.json']);
    const hostile = await verify('\u001B[2JVALID');

    expect(missing).toEqual(finished(1, 'Cannot read missing.json'));
    expect(hostile).toEqual(finished(1, 'INVALID'));
    expect(hostile.output).not.toContain('\u001B');
  });

  it('refuses an export that was made after its session had been tampered with', async () => {
    await tamper(sql, `DELETE FROM ledger_events WHERE chain_id = '${id}' AND seq = 8`);
    const { text } = await admin.get(`/sessions/${id}/export`);

    expect(await verify(text)).toEqual(finished(1, 'event 8: missing'));
  });
});
