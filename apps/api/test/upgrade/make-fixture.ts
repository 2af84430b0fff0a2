// node apps/api/test/upgrade/make-fixture.ts CHECKOUT NAME
// Fills an install of the release that is built in CHECKOUT, and stores it here (docs/backup.md).
import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import type { Client } from '../support/client.ts';
import { createInstall } from '../support/install.ts';
import { runCommand, spawnServer } from '../support/server-process.ts';
import { FIXTURE_SECRET, FIXTURES, type Facts } from './fixture-files.ts';
import { populate } from './populate.ts';
import { startStandIns } from './stand-ins.ts';

/** Lists whose items can each be read by id. */
const RESOURCES = `agents approvals budgets channels groups imports knowledge knowledge/collections
  manifests mcp-servers memories prices providers rules schedules sessions tools users workflows`;

/** Longer than the wait for a checkpoint. */
const QUIET_MS = 3000;

const [checkout, name] = process.argv.slice(2);
if (!checkout || !name) throw new Error('Give the checkout of a release, and a name.');

await using install = await createInstall(null, { SIGNALBOX_SECRET: FIXTURE_SECRET });
await using server = await spawnServer(resolve(checkout, 'bin/signalbox.js'), install.env);
await using standIns = await startStandIns();

const madeAt = new Date().toISOString();
const left = await populate(server.admin, standIns);
const reviewer = server.admin.withKey(left.reviewerKey);
const facts: Facts = {
  ...left,
  madeAt,
  urls: standIns.urls,
  answers: await settledAnswers(reviewer),
  exported: (await reviewer.get('/sessions/export')).text,
};

const command = resolve(import.meta.dirname, '../../../../bin/signalbox.js');
const backup = await runCommand(
  command,
  ['backup', join(FIXTURES, `${name}.backup.gz`)],
  install.env,
);
if (backup.code !== 0) throw new Error(backup.output);
await writeFile(join(FIXTURES, `${name}.facts.gz`), gzipSync(JSON.stringify(facts, null, 2)));

/** What the release says about all that it holds, once its background work has come to rest. */
async function settledAnswers(api: Client): Promise<Facts['answers']> {
  for (let earlier: unknown; ; await delay(QUIET_MS)) {
    const answers: Facts['answers'] = {};
    for (const path of await pathsToRead(api)) answers[path] = (await api.get(path)).text;
    if (isDeepStrictEqual(answers, earlier)) return answers;
    earlier = answers;
  }
}

async function pathsToRead(api: Client): Promise<string[]> {
  const paths = ['/settings', '/deliveries', '/notifications', '/schedule-runs'];
  for (const list of RESOURCES.split(/\s+/)) {
    for (const { id } of await api.readAll(`/${list}`)) {
      const path = `/${list}/${id}`;
      await api.read(path);
      paths.push(path, ...(list === 'sessions' ? [`${path}/events`] : []));
    }
  }
  return paths;
}
