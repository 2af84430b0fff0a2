import { Worker } from 'node:worker_threads';
import { headersFor } from '../http.ts';
import type { Settings } from '../settings.ts';
import type { Outbox } from './outbox.ts';
import type { Batch } from './parcels.ts';

interface Client {
  settings: Settings;
  outbox: Outbox;
  /** Queues the last things that there are to say. */
  windUp(): void;
}

/** The longest that unsent events delay the end of the process. */
const EXIT_DELAY_MS = 5000;

const SENDER = `
  const { url, headers, batches, progress } = require('node:worker_threads').workerData;
  (async () => {
    for (const { path, body } of batches) {
      const { status } = await fetch(url + path, { method: 'POST', headers, body, redirect: 'error' });
      if (status >= 500 || status === 429) return;
      Atomics.add(progress, 1, 1);
    }
  })().catch(() => {}).finally(() => {
    Atomics.store(progress, 0, 1);
    Atomics.notify(progress, 0);
  });
`;

const clients = new Set<Client>();

/** Gives a function that undoes it. All clients share one listener for each event. */
export function flushOnExit(client: Client): () => void {
  if (clients.size === 0) process.on('beforeExit', flushAll).on('exit', sendAllBlocking);
  clients.add(client);
  return () => {
    clients.delete(client);
    if (clients.size === 0) process.off('beforeExit', flushAll).off('exit', sendAllBlocking);
  };
}

/** The program has run out of work. Giving up empties the buffer, so this does not repeat. */
function flushAll(): void {
  for (const client of clients) {
    const { outbox, settings } = client;
    client.windUp();
    if (outbox.isEmpty) outbox.losses.mention();
    else void outbox.flush(exitDelay(settings)).then(() => outbox.giveUp());
  }
}

/** After `process.exit()` or an uncaught error this thread runs no more callbacks, but another can. */
function sendAllBlocking(): void {
  for (const client of clients) {
    client.windUp();
    const batches = client.outbox.takeAll();
    if (batches.length === 0) continue;
    client.outbox.giveUp(batches.slice(sendFromWorker(client.settings, batches)));
  }
}

/** Gives the number of batches that were answered. */
function sendFromWorker(settings: Settings, batches: Batch[]): number {
  // Whether the worker has finished, and how far it has come.
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const url = `${settings.url}/api/v1`;
  const workerData = { url, headers: headersFor(settings), batches, progress };
  try {
    new Worker(SENDER, { eval: true, execArgv: [], workerData }).unref();
    Atomics.wait(progress, 0, 0, exitDelay(settings));
  } catch {
    // Node's permission model can forbid workers. The events then count as dropped.
  }
  return Atomics.load(progress, 1);
}

function exitDelay({ timeoutMs }: Settings): number {
  return Math.min(timeoutMs, EXIT_DELAY_MS);
}
