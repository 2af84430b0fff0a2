import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { Dice } from '../../apps/api/test/soak/dice.ts';
import { dealFaults } from '../../apps/api/test/soak/faults.ts';
import { bundleWithout, GUARDS, type Guard } from '../../apps/api/test/soak/guards.ts';
import { reportOn } from '../../apps/api/test/soak/report.ts';
import { soak } from '../../apps/api/test/soak/soak.ts';
import { cacheFolder } from '../bootstrap/workspace.js';
import { bundleServer } from '../build/server.ts';

interface Options {
  seed: number;
  faults: number;
  without?: Guard;
}

const LOG_FILE = join(cacheFolder, 'soak.log');
const EVIDENCE_FILE = join(cacheFolder, 'soak.json');
const ERRAND_EVERY_MS = 400;

/** The long form of the fault test. */
export async function main(args: string[]): Promise<void> {
  const { seed, faults: count, without } = readOptions(args);
  const interrupted = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupted.abort());

  await using resources = new AsyncDisposableStack();
  const whole = await bundleServer();
  const bundle = without ? await bundleWithout(without, whole, resources) : whole;
  const faults = dealFaults(count, new Dice(seed).for('faults'));

  const evidence = await soak({
    entry: join(bundle, 'main.js'),
    seed,
    faults,
    errandEveryMs: ERRAND_EVERY_MS,
    signal: interrupted.signal,
    onFault: (kind, number) => console.log(`${new Date().toISOString()} ${number}: ${kind}`),
    onLog: (log) => writeFileSync(LOG_FILE, log),
  });

  writeFileSync(EVIDENCE_FILE, JSON.stringify(evidence));
  const { lines, hasPassed } = reportOn(evidence, faults);
  const took = `Seed ${seed} took ${Math.round(process.uptime())} s.`;
  console.log(['', ...lines, '', `${took} See ${LOG_FILE} and ${EVIDENCE_FILE}`].join('\n'));
  process.exitCode = hasPassed ? 0 : 1;
}

function readOptions(args: string[]): Options {
  const without = new Option('--without <guard>', 'run a copy of the server that lacks a guard');
  return new Command('npm run soak --')
    .option('--seed <number>', 'chooses the faults and the work', positive, 1)
    .option('--faults <number>', 'how many', positive, 100)
    .addOption(without.choices(Object.keys(GUARDS)))
    .parse(args, { from: 'user' })
    .opts<Options>();
}

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}
