import { chmod, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { examine } from '../../src/operations/index.ts';
import { readConfig } from '../../src/platform/index.ts';
import { startServer } from '../../src/server/index.ts';
import { cuttableLink } from '../support/cuttable-link.ts';
import { createInstall, runSql } from '../support/install.ts';
import { onPostgres } from '../support/signalbox.ts';

/** The level of each topic. How full this machine's disk is, is left out. */
async function levelsFor(settings: Record<string, string>): Promise<Record<string, string>> {
  const findings = (await examine(settings)).filter(({ text }) => !text.includes('MiB free'));
  return Object.fromEntries(findings.map(({ topic, level }) => [topic, level]));
}

// Each test chooses its own database, so one project is enough.
describe.runIf(onPostgres)('signalbox doctor', () => {
  it('finds an empty Postgres fit, leaves it empty, and says when it cannot be reached', async () => {
    await using install = await createInstall(inject('postgresUrl'));
    const url = install.env.DATABASE_URL!;
    using link = await cuttableLink(url);
    const settings = { ...install.env, DATABASE_URL: link.url };

    expect(new Set(Object.values(await levelsFor(settings)))).toEqual(new Set(['OK']));
    expect(await runSql(url, 'SELECT FROM pg_stat_user_tables')).toEqual([]);
    expect(await readdir(install.dataDir)).toEqual([]);

    link.cut();
    expect((await examine(settings)).at(-1)).toMatchObject({
      level: 'FAIL',
      advice: expect.stringContaining('Postgres is up'),
    });
  });

  it('names each bad setting, a folder that cannot be used, and a model that is not there', async () => {
    await using install = await createInstall(null);
    const { dataDir, env } = install;
    const file = join(dataDir, 'file');
    await writeFile(file, '');

    expect(await examine({ ...env, PORT: 'x', SIGNALBOX_ROLE: 'web' })).toMatchObject([
      { level: 'FAIL', text: expect.stringMatching(/^PORT/) },
      { level: 'FAIL', text: expect.stringMatching(/^SIGNALBOX_ROLE/) },
    ]);
    const unusable = {
      HOST: '0.0.0.0',
      SIGNALBOX_DATA_DIR: file,
      SIGNALBOX_EMBEDDING_MODEL: dataDir,
    };
    expect(await levelsFor(unusable)).toMatchObject({
      Settings: 'WARN',
      'Data directory': 'FAIL',
      'Local model': 'FAIL',
    });
    await chmod(dataDir, 0o755);
    expect(await examine(env)).toContainEqual(
      expect.objectContaining({ topic: 'Data directory', level: 'WARN' }),
    );
    expect(await readdir(dataDir)).toEqual(['file']);
  });

  it('reads an embedded database through its running server', { timeout: 120_000 }, async () => {
    await using install = await createInstall(null);
    const { dataDir, env } = install;
    const server = await startServer(readConfig(env), {
      onDatabaseLost: (reason) => expect.unreachable(reason),
    });
    await using _stopping = { [Symbol.asyncDispose]: () => server.stop() };

    expect(await levelsFor(env)).toMatchObject({ Database: 'OK', Migrations: 'OK', Secret: 'OK' });
    expect((await fetch(`${server.url}/diagnosis`)).status).toBe(401);

    await rm(join(dataDir, 'secret'));
    expect(await levelsFor(env)).toMatchObject({ Secret: 'FAIL' });
    await expect(readFile(join(dataDir, 'secret'))).rejects.toThrow('ENOENT');
  });
});
