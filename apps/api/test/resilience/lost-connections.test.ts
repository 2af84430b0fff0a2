import { describe, expect, it } from 'vitest';
import { startCluster } from '../support/cluster.ts';
import { runSql } from '../support/install.ts';
import { onPostgres, reaches } from '../support/signalbox.ts';

describe.runIf(onPostgres)('when Postgres drops every connection', { timeout: 120_000 }, () => {
  it('the server lives on, and so does a paused run', async () => {
    await using cluster = await startCluster();
    const { admin } = cluster.first;
    const { tool, session, approval } = await cluster.given.pausedRun();

    await runSql(
      cluster.install.env.DATABASE_URL!,
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid()`,
    );

    await expect.poll(async () => (await admin.post(`${approval}/approve`)).status).toBe(200);
    await reaches(admin, session, 'COMPLETED');
    expect(tool.requests).toHaveLength(1);
  });
});
