import { readdir } from 'node:fs/promises';
import { describe, expect, inject, it } from 'vitest';
import { createInstall } from '../support/install.ts';
import { spawnServer } from '../support/server-process.ts';
import { onPostgres, reaches } from '../support/signalbox.ts';
import { runUntil } from '../support/workflows.ts';

describe.skipIf(onPostgres)('the demo', { timeout: 300_000 }, () => {
  it('has history, a refund to approve and a loop to terminate, also after a restart', async () => {
    await using install = await createInstall(null, {
      DATABASE_URL: 'postgres://never-used.invalid/real',
    });
    const start = () => spawnServer(inject('serverEntry'), install.env, ['--demo']);
    await (await start()).kill('SIGKILL');
    await using server = await start();
    const { admin } = server;

    expect(await readdir(install.dataDir)).toEqual(['demo']);
    expect(await admin.read('/auth/state')).toMatchObject({ demo: true, needsSetup: true });
    expect(await admin.readAll('/providers')).toMatchObject([
      { name: expect.stringContaining('Scripted') },
    ]);
    expect(await admin.readAll('/approvals/audit')).toHaveLength(2);

    const [refund, ...otherRefunds] = await admin.readAll('/approvals');
    expect([refund.tool, otherRefunds]).toEqual(['issue_refund', []]);
    await admin.make(`/approvals/${refund.id}/approve`);
    expect(await reaches(admin, `/sessions/${refund.sessionId}`, 'COMPLETED')).toMatchObject({
      toolCalls: 2,
      toolErrors: 0,
    });

    const [workflow] = await admin.readAll('/workflows');
    const { run } = await runUntil(admin, workflow, 'PAUSED', { input: 'A-1042' });
    expect(run.stepRuns.at(-1)).toMatchObject({ key: 'goodwill' });

    const [loop, ...otherLoops] = await admin.readAll('/sessions?status=RUNNING');
    expect([loop.agentId, otherLoops]).toEqual(['stock-sync', []]);
    await expect
      .poll(async () => (await admin.read(`/sessions/${loop.id}`)).toolCalls)
      .toBeGreaterThan(loop.toolCalls);
    await admin.make(`/sessions/${loop.id}/terminate`);
    expect(await admin.read('/ledger/verify')).toMatchObject({ valid: true });
  });
});
