import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { startCluster } from '../support/cluster.ts';
import { runSql } from '../support/install.ts';
import { FOREVER } from '../support/scripted-model.ts';
import { onPostgres, reaches } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

// The embedded database serves one process.
describe.runIf(onPostgres)('two servers on one Postgres', { timeout: 120_000 }, () => {
  it("stream and terminate each other's runs", async () => {
    await using cluster = await startCluster();
    const { given, first } = cluster;
    const tool = await given.tool({ handle: hang, timeoutMs: 600_000 });
    const talking = await given.agent([{ text: 'On and on ', holdUntil: FOREVER }]);
    const talked = await first.admin.make(`${talking.runs}/background`, { message: 'Go' });
    const called = await first.admin.make(`${(await given.agentCalling(tool)).runs}/background`, {
      message: 'Go',
    });
    await expect.poll(() => [...talking.requests, ...tool.requests]).toHaveLength(2);
    // It starts only now, so both requests are the first server's.
    const { admin } = await cluster.addServer();

    using stream = await admin.stream(`/sessions/${talked.sessionId}/stream`);
    expect(await stream.until(({ event }) => event === 'token')).toMatchObject({
      data: { text: 'On and on ' },
    });
    await admin.make(`/sessions/${talked.sessionId}/terminate`);
    await expect.poll(() => talking.requests).toMatchObject([{ disconnected: true }]);

    // A termination also arrives when the message that announces it is lost.
    await runSql(
      cluster.install.env.DATABASE_URL!,
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'signalbox bus' AND datname = current_database()`,
    );
    await admin.make(`/sessions/${called.sessionId}/terminate`);
    await expect.poll(() => tool.requests).toMatchObject([{ disconnected: true }]);
  });

  it("take a killed server's jobs at once, and a hung one's only when their lease has run out", async () => {
    await using cluster = await startCluster();
    const { given, first, install } = cluster;
    const unanswered = { text: 'On and on ', holdUntil: FOREVER };
    const agent = await given.agent([unanswered, unanswered, { text: 'Done.' }]);
    const { runId } = await first.admin.make(`${agent.runs}/background`, { message: 'Go' });
    const changeLease = (change: string) =>
      runSql(
        install.env.DATABASE_URL!,
        `UPDATE pgboss.job SET ${change} WHERE name = 'run-step' AND state = 'active'
         RETURNING retry_count, output`,
      );
    const FOR_AN_HOUR = 'heartbeat_seconds = 3600';
    await expect.poll(() => agent.requests).toHaveLength(1);
    await changeLease(FOR_AN_HOUR);
    const second = await cluster.addServer();

    await first.kill('SIGKILL');
    await expect.poll(() => agent.requests).toHaveLength(2);
    const fetched = [{ retry_count: 1, output: { server: expect.any(Number) } }];
    await expect.poll(() => changeLease(FOR_AN_HOUR)).toEqual(fetched);

    process.kill(second.pid, 'SIGSTOP');
    try {
      await changeLease(`heartbeat_on = now() - interval '1 minute'`);
      const { admin } = await cluster.addServer();
      // Long enough for the new server to settle, and to look for orphans twice.
      await delay(4000);
      expect(await changeLease('heartbeat_seconds = 10')).toEqual(fetched);
      await reaches(admin, `${agent.runs}/${runId}/status`, 'COMPLETED');
    } finally {
      await second.kill('SIGKILL');
    }
  });

  it('let one of twenty simultaneous approvals through, and call the tool once', async () => {
    await using cluster = await startCluster();
    const servers = [cluster.first, await cluster.addServer()];
    const { tool, approval, status } = await cluster.given.pausedRun();

    const answers = await Promise.all(
      Array.from({ length: 20 }, (_unused, index) =>
        servers[index % 2]!.admin.post(`${approval}/approve`),
      ),
    );

    expect(answers.map((answer) => answer.status).toSorted((a, b) => a - b)).toEqual([
      200,
      ...Array.from({ length: 19 }, () => 409),
    ]);
    await reaches(cluster.first.admin, status, 'COMPLETED');
    expect(tool.requests).toHaveLength(1);
  });
});
