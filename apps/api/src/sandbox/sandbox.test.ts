import { describe, expect, it } from 'vitest';
import { Sandbox } from './sandbox.ts';

const NEVER = new AbortController().signal;
const roomy = new Sandbox({ timeMs: 120_000, memoryBytes: 32 * 1024 * 1024 });
const run = (code: string) => roomy.run(code, NEVER);

describe('code in the sandbox', { timeout: 60_000 }, () => {
  it('gives its last value, awaited, and what it printed', async () => {
    const { output } = await run(`
      const base = await Promise.resolve(2n);
      console.log('sum', { of: [1, 2] }, undefined);
      (async () => ({ big: base ** 64n, set: new Set([1]), odd: 0 / 0 }))()`);

    expect(output).toEqual({
      result: { big: '18446744073709551616', set: [1], odd: 'NaN' },
      console: 'sum {"of":[1,2]} undefined\n',
    });
  });

  it('may return, finds nothing of the host, and leaves nothing behind', async () => {
    const code = `
      const found = ['process', 'require', 'fetch', 'std', 'os', 'left'].filter((name) => name in globalThis);
      globalThis.left = 1;
      return [found, await import('node:fs').then(() => 'loaded', () => 'refused')];`;

    for (const { output } of [await run(code), await run(code)])
      expect(output).toMatchObject({ result: [[], 'refused'] });
  });

  it.each([
    ['console.log("so far");\n\nnull.x', /TypeError: .* \(line 3\)\n\nConsole:\nso far/],
    ['1;\nlet = = 2', /SyntaxError: .* \(line 2\)/],
    ['await new Promise(() => {})', /never settles/],
    ['const f = () => f() + 1; f()', /stack overflow/],
    ['const all = []; for (;;) try { all.push(new Uint8Array(1e6)) } catch {}', /limit of 32 MiB/],
    ['"x".repeat(100_001)', /limit of 100000 characters/],
    ['let deep = []; for (let i = 0; i < 99; i++) deep = [deep]; deep', /nested deeper/],
  ])('fails with the cause: %j', async (code, cause) => {
    expect(await run(code)).toMatchObject({ status: 'ERROR', error: expect.stringMatching(cause) });
  });

  it('has its output cut short', async () => {
    const { output } = await run('for (let i = 0; i < 500; i++) console.log("x".repeat(99))');
    expect(output).toEqual({ result: null, console: `${`${'x'.repeat(99)}\n`.repeat(200)}…` });
  });

  it.each(['for (;;) {}', '/(a+)+$/.test("a".repeat(64) + "!")'])(
    'is stopped at the time limit: %s',
    async (code) => {
      const result = await new Sandbox({ timeMs: 50 }).run(code, NEVER);
      expect(result).toMatchObject({ status: 'TIMEOUT', error: expect.stringContaining('0.05') });
    },
  );

  it('waits for its turn, and gives that up when it is stopped', async () => {
    const single = new Sandbox({ atOnce: 1, timeMs: 120_000 });
    const [running, waiting] = [new AbortController(), new AbortController()];
    const endless = single.run('for (;;) {}', running.signal);
    const second = single.run('2', waiting.signal);
    const third = single.run('3', NEVER);

    // Started later in a sandbox with room, this ends while the others still wait.
    expect(await Promise.race([second, third, run('4')])).toMatchObject({ output: { result: 4 } });
    waiting.abort(new Error('Left'));
    await expect(second).rejects.toThrow('Left');
    running.abort(new Error('Terminated'));
    await expect(endless).rejects.toThrow('Terminated');
    expect(await third).toMatchObject({ output: { result: 3 } });
  });
});
