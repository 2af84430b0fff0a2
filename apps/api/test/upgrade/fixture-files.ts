import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { populate } from './populate.ts';
import type { StandIns } from './stand-ins.ts';

export const FIXTURES = join(import.meta.dirname, 'fixtures');
export const FIXTURE_SECRET = 'the secret of every upgrade fixture';

export interface Facts extends Awaited<ReturnType<typeof populate>> {
  madeAt: string;
  /** Where the stand-ins listened. */
  urls: StandIns['urls'];
  /** The release's own answers, by path. */
  answers: Record<string, string>;
  /** Its export of every session. */
  exported: string;
}

export interface Fixture {
  name: string;
  backup: string;
  facts: Facts;
}

export function readFixtures(): Fixture[] {
  const names = readdirSync(FIXTURES).flatMap((file) => /^(.+)\.backup\.gz$/.exec(file)?.[1] ?? []);
  return names.map((name) => ({
    name,
    backup: join(FIXTURES, `${name}.backup.gz`),
    facts: JSON.parse(gunzipSync(readFileSync(join(FIXTURES, `${name}.facts.gz`))).toString()),
  }));
}
