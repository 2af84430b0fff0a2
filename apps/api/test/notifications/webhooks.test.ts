import { Webhook } from 'standardwebhooks';
import { describe, expect, it } from 'vitest';
import { unique } from '../support/given.ts';
import { sendJson, type Handler } from '../support/loopback.ts';
import { reaches, signalboxForFile } from '../support/signalbox.ts';
import { hang } from '../support/tool-server.ts';

const { admin, given, tools } = await signalboxForFile({
  SIGNALBOX_PUBLIC_URL: 'https://signalbox.test',
});

async function webhookOfNewGroup(handle?: Handler, fields: object = {}) {
  const { id: groupId, members } = await given.reviewers(1);
  const name = unique('hook');
  const requests = tools.route(name, handle);
  const webhook = { url: `${tools.url}/${name}` };
  const channel = await admin.make('/channels', {
    name,
    kind: 'webhook',
    groupId,
    webhook,
    ...fields,
  });
  const deliveries = () => admin.readAll(`/deliveries?channelId=${channel.id}`);
  const types = () => requests.map(({ body }) => JSON.parse(body).type);
  return {
    channel,
    webhook,
    requests,
    deliveries,
    types,
    reviewer: members[0]!.api,
    gate: { reviewerGroupId: groupId },
  };
}

describe('a webhook', () => {
  it("gets its group's requests and decisions, signed and masked", async () => {
    const { channel, requests, reviewer, gate, deliveries } = await webhookOfNewGroup();
    await given.pausedRun();
    const { run, approval } = await given.pausedRun(
      { gate },
      '{"id":1234567890123456789,"password":"hunter2"}',
    );
    await reviewer.make(`${approval}/approve`);

    await expect
      .poll(deliveries)
      .toMatchObject([{ status: 'DELIVERED' }, { status: 'DELIVERED', attempts: 1 }]);

    const verified = requests.map(({ body, headers }) =>
      new Webhook(channel.secret).verify(body, headers as any),
    );
    const data = {
      id: run.approvalIds[0],
      url: `https://signalbox.test/approvals?id=${run.approvalIds[0]}`,
    };
    expect(verified).toMatchObject([
      { type: 'approval.requested', data: { ...data, status: 'PENDING' } },
      { type: 'approval.decided', data: { ...data, status: 'APPROVED' } },
    ]);
    expect(requests[0]!.body).toContain('{"id":1234567890123456789,"password":"[masked]"}');
    expect((await reviewer.read(`${approval}/context`)).deliveries).toMatchObject([
      { channelName: channel.name },
      { status: 'DELIVERED' },
    ]);
  });

  it('is tried again under the same id, and keeps the order', async () => {
    let answered = 0;
    const hook = await webhookOfNewGroup((_request, response) =>
      sendJson(response, {}, answered++ === 0 ? 503 : 200),
    );
    const { session } = await given.pausedRun({ gate: hook.gate });
    await admin.make(`${session}/terminate`);

    await expect
      .poll(hook.deliveries)
      .toMatchObject([{ status: 'DELIVERED' }, { status: 'DELIVERED', attempts: 2 }]);

    expect(hook.types()).toEqual(['approval.requested', 'approval.requested', 'approval.decided']);
    expect(hook.requests[1]!.headers['webhook-id']).toBe(hook.requests[0]!.headers['webhook-id']);
  });

  it('that is dead delays and loses nothing', async () => {
    const { requests, reviewer, gate, deliveries } = await webhookOfNewGroup(hang);
    const { approval, session } = await given.pausedRun({ gate });
    await expect.poll(() => requests).toHaveLength(1);

    await reviewer.make(`${approval}/approve`);
    await reaches(admin, session, 'COMPLETED');

    expect(await deliveries()).toMatchObject([{ status: 'PENDING' }, { status: 'PENDING' }]);
  });

  it('that answers 410 is disabled', async () => {
    const { channel, gate, deliveries } = await webhookOfNewGroup((_request, response) =>
      sendJson(response, {}, 410),
    );
    await given.pausedRun({ gate });

    await expect
      .poll(deliveries)
      .toMatchObject([{ status: 'FAILED', error: expect.stringContaining('410') }]);
    expect(await admin.read(`/channels/${channel.id}`)).toMatchObject({ disabled: true });
  });

  it('hears only of the events that it asked for', async () => {
    const { reviewer, gate, deliveries } = await webhookOfNewGroup(undefined, {
      events: ['approval.decided'],
    });
    const { approval } = await given.pausedRun({ gate });
    await reviewer.make(`${approval}/reject`);

    expect(await deliveries()).toMatchObject([{ event: 'approval.decided' }]);
  });

  it('shows its secret once, and signs a test with a new one', async () => {
    const { channel, webhook, requests, gate } = await webhookOfNewGroup();
    const path = `/channels/${channel.id}`;
    expect((await admin.get(path)).text).not.toContain(channel.secret);
    expect((await admin.patch(path, { webhook })).body.secret).toBeNull();

    const { secret } = (await admin.patch(path, { webhook: { ...webhook, newSecret: true } })).body;

    expect(await admin.make(`${path}/test`)).toMatchObject({ ok: true });
    const verifyWith = (key: string) =>
      new Webhook(key).verify(requests[0]!.body, requests[0]!.headers as any);
    expect(verifyWith(secret)).toMatchObject({ type: 'test' });
    expect(() => verifyWith(channel.secret)).toThrow(/signature/);
    expect((await admin.delete(`/groups/${gate.reviewerGroupId}`)).body).toMatchObject({
      code: 'IN_USE',
    });
  });
});
