import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../scripts/bootstrap/workspace.js';
import { miss, quantile } from './compare.ts';

const SAMPLES = 40;
const MAX_RATIO = 3;

/** A whole run of `signalbox hook` on an event that needs no request, beside Node doing nothing. */
export function measureHookStart(): void {
  const input = JSON.stringify({ hook_event_name: 'Notification', session_id: 'benchmark' });
  const env = { SIGNALBOX_URL: 'http://127.0.0.1:0', SIGNALBOX_AGENT_KEY: 'unused' };
  const time = (args: string[], expected: string) => {
    const started = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { input, env, encoding: 'utf8' });
    if (stdout.trim() !== expected || stderr) throw new Error(`It failed: ${stdout}${stderr}`);
    return performance.now() - started;
  };

  // They take turns, so that a busy moment of the machine falls on both.
  const pairs = Array.from({ length: SAMPLES }, () => ({
    bare: time(['-e', '0'], ''),
    hook: time([join(root, 'bin', 'signalbox.js'), 'hook', 'claude-code'], '{}'),
  }));
  const median = (name: 'bare' | 'hook') =>
    quantile(
      pairs.map((pair) => pair[name]),
      0.5,
    );
  const [bare, hook] = [median('bare'), median('hook')];
  console.log(`Median start: node -e 0 ${bare.toFixed(1)} ms, the hook ${hook.toFixed(1)} ms`);
  if (hook > MAX_RATIO * bare) miss(`The hook takes over ${MAX_RATIO} times as long as bare Node.`);
}
