import { run } from '../bootstrap/run.js';
import { buildAll } from '../build/dist.ts';

export async function main(args: string[]): Promise<void> {
  await buildAll();
  process.exitCode = await run(process.execPath, ['bench/main.ts', ...args]);
}
