import { type ChildProcess, spawn } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { deflateSync } from 'node:zlib';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { pdfOf } from '../../../test/support/documents.ts';
import { type ExtractionLimits, Extractor, textOf, UnreadableFileError } from './index.ts';
import { MEGABYTE } from './limits.ts';

const NOTE = { name: 'note.txt', bytes: Buffer.from('A short note.') };
/** Takes many seconds, in little memory. */
const SLOW = { name: 'slow.html', bytes: Buffer.from('<i>'.repeat(1_000_000)) };

afterEach(() => void vi.useRealTimers());

function start(limits?: Partial<ExtractionLimits>) {
  const children: ChildProcess[] = [];
  const record = (message: any) => children.push(message.process);
  subscribe('child_process', record);
  const extractor = new Extractor(limits);
  onTestFinished(async () => {
    unsubscribe('child_process', record);
    await extractor.close();
  });
  return { extractor, children };
}

async function expectToWork(extractor: Extractor) {
  expect(textOf((await extractor.extract(NOTE)).blocks)).toBe('A short note.');
}

/** A small PDF whose page unpacks into a buffer outside the JavaScript heap. */
function swellingPdf() {
  const stream = deflateSync(Buffer.alloc(256 * MEGABYTE, ' '), { level: 1 }).toString('latin1');
  const swollen = `<< /Length ${stream.length} /Filter /FlateDecode >>\nstream\n${stream}\nendstream`;
  const pdf = pdfOf(['Text'])
    .toString('latin1')
    .replace(/<< \/Length.*endstream/s, () => swollen);
  return { name: 'swelling.pdf', bytes: Buffer.from(pdf, 'latin1') };
}

it('reads many files in one process, each with its own result', async () => {
  const { extractor, children } = start();
  const texts = Array.from({ length: 200 }, (_, index) => (index === 7 ? '' : `Note ${index}`));
  const results = await Promise.all(
    texts.map((text) =>
      extractor.extract({ name: 'note.txt', bytes: Buffer.from(text) }).then(
        ({ blocks }) => textOf(blocks),
        (error) => (error instanceof UnreadableFileError ? '' : error),
      ),
    ),
  );
  expect(results).toEqual(texts);
  expect(children).toHaveLength(1);
});

it('stops a file at the time limit, and reads the next', async () => {
  const { extractor, children } = start({ seconds: 0.5 });
  const slow = extractor.extract(SLOW);
  await expect(slow).rejects.toThrow(UnreadableFileError);
  await expect(slow).rejects.toThrow('longer than the limit of 0.5 seconds');
  expect(children[0]!.signalCode).toBe('SIGKILL');
  await expectToWork(extractor);
});

it('stops a file at the memory limit, in buffers or in the heap, and reads the next', async () => {
  const { extractor } = start({ memoryBytes: 256 * MEGABYTE });
  const manyValues = { name: 'many.json', bytes: Buffer.from(`[${'{},'.repeat(5_000_000)}1]`) };
  await extractor.extract({ name: 'small.pdf', bytes: pdfOf(['This fits.']) });
  for (const file of [swellingPdf(), manyValues]) {
    const reading = extractor.extract(file);
    await expect(reading).rejects.toThrow(UnreadableFileError);
    await expect(reading).rejects.toThrow('more memory than the limit of 256 MB');
  }
  await expectToWork(extractor);
});

it('does not blame the file when something else kills the process', async () => {
  const { extractor, children } = start();
  await expectToWork(extractor);
  const failure = extractor.extract(SLOW).catch((error) => error);
  setImmediate(() => children[0]!.kill('SIGKILL'));
  expect(await failure).not.toBeInstanceOf(UnreadableFileError);
  expect((await failure).message).toContain('killed by SIGKILL');
  await expectToWork(extractor);
});

it('gives up a file when aborted, whether it waits or is being read', async () => {
  const { extractor } = start();
  const [first, second] = [new AbortController(), new AbortController()];
  const reading = extractor.extract(SLOW, first.signal);
  const waiting = extractor.extract(NOTE, second.signal);
  second.abort(new Error('Not wanted'));
  await expect(waiting).rejects.toThrow('Not wanted');
  first.abort(new Error('Deleted'));
  await expect(reading).rejects.toThrow('Deleted');
  await expectToWork(extractor);
});

it('ends an idle process, and reads nothing once closed', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { extractor, children } = start();
  await expectToWork(extractor);
  vi.advanceTimersByTime(30_000);
  await once(children[0]!, 'exit');

  await expectToWork(extractor);
  const failures = [SLOW, NOTE].map((file) => extractor.extract(file).catch(String));
  await extractor.close();
  expect(await Promise.all(failures)).toEqual(Array(2).fill('Error: The extractor is closed.'));
  expect(children.map((child) => child.signalCode)).toEqual(['SIGKILL', 'SIGKILL']);
});

it('ends a busy process when its parent is killed', async () => {
  // The child is given the parent's stdout too, so that pipe closes only when both are gone.
  const script = `
    import childProcess from 'node:child_process';
    import { syncBuiltinESMExports } from 'node:module';
    const { fork } = childProcess;
    childProcess.fork = (file, args, options) =>
      fork(file, args, { ...options, stdio: options.stdio.with(1, 'inherit') });
    syncBuiltinESMExports();
    const { Extractor } = await import(${JSON.stringify(new URL('index.ts', import.meta.url))});
    const extractor = new Extractor();
    await extractor.extract({ name: 'a.html', bytes: Buffer.from('Ready') });
    extractor.extract({ name: 'slow.html', bytes: Buffer.from('<i>'.repeat(3_000_000)) });
    setTimeout(() => console.log('busy'), 300);`;
  const parent = spawn(process.execPath, ['--input-type=module', '--eval', script]);
  await once(parent.stdout, 'data');
  parent.kill('SIGKILL');
  const closed = once(parent.stdout, 'close', { signal: AbortSignal.timeout(5000) });
  await expect(closed).resolves.toBeDefined();
});
