import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, given, clock } = await signalboxForFile();
const HOUR = 3_600_000;
const FORMULAS = ['=1+1', '+1', '-1', '@SUM(A1)', '1234567890123456789'];

// Four refunds are raised at once and decided after 1, 2, 3 and 4 hours. Then one more stays open.
const [busy, idle] = [
  await given.user('reviewer'),
  await given.user('reviewer', { name: '=Idle' }),
];
const start = clock.now().toISOString();
const refunds = [];
for (let count = 0; count < 4; count++)
  refunds.push(
    await given.pausedRun(
      { gate: { name: 'Refunds' } },
      { note: 'a,"b"\nc 票', password: 'hunter2' },
    ),
  );
for (const [index, { approval }] of refunds.entries()) {
  clock.advance(HOUR);
  if (index < 3) await busy.api.make(`${approval}/approve`, { note: FORMULAS[index] });
  else await idle.api.make(`${approval}/reject`, { note: FORMULAS[3], reason: FORMULAS[4] });
}
clock.advance(HOUR);
const open = await given.pausedRun();
clock.advance(HOUR);

describe('analytics', () => {
  it('count outcomes by gate and votes by reviewer, with the time to decide', async () => {
    const { total, gates, reviewers } = await admin.read('/approvals/analytics');

    expect(total).toMatchObject({ pending: 1, approved: 3, rejected: 1, expired: 0 });
    expect(total.medianSeconds / 3600).toBeCloseTo(2.5, 1);
    expect(total.p95Seconds / 3600).toBeCloseTo(3.85, 1);
    expect(gates).toMatchObject([
      { gate: 'Refunds', approved: 3, rejected: 1 },
      { gate: open.tool.name, pending: 1, medianSeconds: null },
    ]);
    expect(reviewers).toMatchObject([
      { id: busy.id, approved: 3, rejected: 0 },
      { id: idle.id, approved: 0, rejected: 1 },
    ]);
  });

  it('follow the depth of the queue, also from the middle of a wait', async () => {
    const depthsFrom = async (from: string) => {
      const { depth } = await admin.read(`/approvals/analytics?from=${from}`);
      const depths: number[] = depth.map(({ pending }: { pending: number }) => pending);
      return depths.filter((pending, index) => pending !== depths[index - 1]);
    };

    expect(await depthsFrom(start)).toEqual([4, 3, 2, 1, 0, 1]);
    expect(await depthsFrom(new Date(Date.parse(start) + 2.5 * HOUR).toISOString())).toEqual([
      2, 1, 0, 1,
    ]);
  });

  it("show an agent's key only that agent", async () => {
    const { key } = await admin.make('/api-keys', { name: 'Agent', agentId: open.agent.id });

    expect(await admin.withKey(key).read('/approvals/analytics')).toMatchObject({
      total: { pending: 1, approved: 0 },
      reviewers: [],
    });
  });
});

describe('the audit as CSV', () => {
  it('holds each decision as text, never as a formula', async () => {
    const { text, headers } = await admin.get('/approvals/audit/export');
    const rows: any[] = parse(text, { columns: true, bom: true });

    expect(headers.get('content-type')).toContain('text/csv');
    expect([...rows.map(({ note }) => note).toReversed(), rows[0].reason]).toEqual(
      FORMULAS.map((cell) => `'${cell}`),
    );
    expect(rows[0]).toMatchObject({ status: 'REJECTED', gate: 'Refunds', decidedBy: "'=Idle" });
    expect(JSON.parse(rows[0].arguments)).toEqual({ note: 'a,"b"\nc 票', password: '[masked]' });
  });

  it('takes the filters of the listing', async () => {
    const { text } = await admin.get('/approvals/audit/export?status=approved');

    expect(parse(text, { columns: true, bom: true })).toHaveLength(3);
  });
});
