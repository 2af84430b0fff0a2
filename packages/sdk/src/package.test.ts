import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sendJson, startLoopback } from '../../../apps/api/test/support/loopback.ts';
import { root } from '../../../scripts/bootstrap/workspace.js';
import { attempt, Sandbox, succeed, userEnvironment } from '../../../scripts/package/sandbox.ts';

const sandbox = new Sandbox();
const project = sandbox.folder('project');
// The Node on this PATH is the machine's own, which may be as old as 20.
const env = userEnvironment();

beforeAll(() => {
  const tarballs = sandbox.folder('tarballs');
  succeed('npm', ['pack', '--pack-destination', tarballs], join(root, 'packages/sdk'), process.env);
  writeFileSync(join(project, 'package.json'), '{"type":"module"}');
  succeed('npm', ['install', '--offline', join(tarballs, readdirSync(tarballs)[0]!)], project, env);
});

afterAll(() => sandbox.remove());

/** Runs a program to its end, against a server that answers everything but a watch with `status`. */
async function runProgram(code: string, status = 200) {
  const received: string[] = [];
  await using server = await startLoopback(({ url, body }, response) => {
    received.push(`${url} ${body}`);
    const answer = '{"action":"MODIFY","results":[],"modifiedInput":{"id":9007199254740995}}';
    if (!url.endsWith('/watch')) sendJson(response, answer, status);
  });
  const program = `
    import { Signalbox } from '@signalbox/sdk';
    const signalbox = new Signalbox({ timeoutMs: ${status === 200 ? 30_000 : 300} });
    ${code}`;
  const settings = { ...env, SIGNALBOX_URL: server.url, SIGNALBOX_AGENT_KEY: 'k' };
  const ended = await new Promise<{ exitCode: unknown; stdout: string; stderr: string }>(
    (resolve) => {
      const args = ['--input-type=module', '--eval', program];
      execFile(
        'node',
        args,
        { cwd: project, env: settings, timeout: 45_000 },
        (error, stdout, stderr) => resolve({ exitCode: error ? error.code : 0, stdout, stderr }),
      );
    },
  );
  return { ...ended, received: received.join('\n') };
}

describe('the package from npm pack', () => {
  it('needs no other package, and keeps long numbers exact', async () => {
    const ran = await runProgram(`
      await import('@signalbox/sdk/ai-sdk');
      await import('@signalbox/sdk/openai-agents');
      const lookUp = signalbox.tool(({ id }) => String(id), { name: 'look_up' });
      console.log(await lookUp({ id: 9007199254740993n }));`);

    expect(readdirSync(join(project, 'node_modules'))).toEqual([
      '.package-lock.json',
      '@signalbox',
    ]);
    expect(ran).toMatchObject({ exitCode: 0, stdout: '9007199254740995\n', stderr: '' });
    expect(ran.received).toContain('"input":{"id":9007199254740993}');
  });

  it('has its types', () => {
    writeFileSync(
      join(project, 'typed.ts'),
      `import { Signalbox } from '@signalbox/sdk';
      const double = new Signalbox().tool(({ amount }: { amount: number }) => amount * 2);
      export const right: number = await double({ amount: 1 });
      export const wrong: string = await double({ amount: 1 });`,
    );
    const types = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
    const args = ['--noEmit', '--strict', '--module', 'nodenext', ...types, 'typed.ts'];

    const { stdout } = attempt(join(root, 'node_modules/.bin/tsc'), args, project, process.env);

    expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^typed.ts\(4,.*TS2322/)]);
  });
});

describe('a program that uses it', () => {
  it.each([
    ['runs out of work', '', 0],
    ['calls process.exit', 'process.exit(3)', 3],
    ['crashes', 'throw new Error()', 1],
  ])('sends its last events when it %s', async (_how, ending, exitCode) => {
    const ran = await runProgram(`signalbox.recordMessage('Last words'); ${ending}`);

    expect(ran.exitCode).toBe(exitCode);
    expect(ran.received).toMatch(/Last words.*\n.*\/end /);
  });

  it('is not kept alive by a watch', async () => {
    const ran = await runProgram(`
      signalbox.agent(() => new Promise(() => {}))();
      setTimeout(() => {}, 500);`);

    expect(ran.exitCode).toBe(0);
  });

  it('ends while the server is down, and says what was lost', async () => {
    const ran = await runProgram(`signalbox.recordMessage('Last words');`, 503);

    expect(ran.exitCode).toBe(0);
    expect(ran.stderr).toContain('SignalboxWarning: Dropped 1 event.');
  });
});
