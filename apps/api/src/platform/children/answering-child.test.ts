import { spawn } from 'node:child_process';
import { expect, it, onTestFinished } from 'vitest';
import { AnsweringChild } from './answering-child.ts';

interface Operations {
  echo(text: string): Promise<string>;
  refuse(): Promise<never>;
  hang(): Promise<never>;
  exit(code: number): Promise<never>;
}

const SCRIPT = `
  import { answerRequests } from ${JSON.stringify(new URL('in-child.ts', import.meta.url))};
  answerRequests({
    echo: async (text) => text,
    refuse: () => Promise.reject(new Error('No such model')),
    hang: () => new Promise(() => {}),
    exit: (code) => process.exit(code),
  });`;

const patience = { ms: 60_000, tooLate: () => new Error('Too late') };

function start() {
  const started = spawn(process.execPath, ['--input-type=module', '--eval', SCRIPT], {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const child = new AnsweringChild<Operations>(started, ({ how }) => new Error(`It ${how}`));
  onTestFinished(() => child.stop());
  return child;
}

it('outlives a failed or abandoned request, and fails all that wait when it ends', async () => {
  const child = start();
  const leaving = new AbortController();
  const abandoned = child.ask('hang', [], { ...patience, signal: leaving.signal }).catch(String);
  const waiting = child.ask('hang', [], patience).catch(String);

  leaving.abort(new Error('Left'));
  expect(await abandoned).toBe('Error: Left');
  await expect(child.ask('refuse', [], patience)).rejects.toThrow('No such model');
  expect(await child.ask('echo', ['Still here'], patience)).toBe('Still here');

  await expect(child.ask('exit', [3], patience)).rejects.toThrow('It exited with code 3');
  expect(await waiting).toBe('Error: It exited with code 3');
  expect(child.isUsable).toBe(false);
});

it('is killed once any request takes too long', async () => {
  const child = start();
  const waiting = child.ask('hang', [], patience).catch(String);

  await expect(child.ask('hang', [], { ...patience, ms: 1 })).rejects.toThrow('Too late');
  expect(await waiting).toBe('Error: Too late');
  expect(child.isUsable).toBe(false);
});
