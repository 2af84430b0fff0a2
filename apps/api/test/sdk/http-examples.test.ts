import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { packageRoot } from '../../src/platform/index.ts';
import { unique } from '../support/given.ts';
import { runWorkflow } from '../support/n8n.ts';
import { OutsideAgent } from '../support/outside.ts';
import { givenRule } from '../support/rules.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { admin, server, tools } = await signalboxForFile();
const read = (path: string) => readFile(join(packageRoot, path), 'utf8');
const sessionsOf = (agent: OutsideAgent) => admin.readAll(`/sessions?agentId=${agent.id}`);
const EDITED = { arguments: { order: 'A-1001', amount: 100 } };

const refunds = tools.route('refund');
await admin.make('/tools', {
  name: 'refund',
  description: 'Refunds an order',
  inputSchema: { type: 'object' },
  http: { method: 'POST', url: `${tools.url}/refund` },
});

describe('the shell example', () => {
  async function runAs({ key }: OutsideAgent): Promise<string> {
    const env = { PATH: process.env.PATH, SIGNALBOX_URL: server.url, SIGNALBOX_AGENT_KEY: key };
    return (
      await promisify(execFile)('sh', [join(packageRoot, 'examples/connect/http.sh')], { env })
    ).stdout;
  }

  it("waits for a reviewer, and acts on the reviewer's edit", async () => {
    await givenRule(admin, 'ESCALATE');
    const agent = await OutsideAgent.create(admin);
    const pending = () => admin.readAll(`/approvals?agentId=${agent.id}`);

    const output = runAs(agent);
    await expect.poll(pending).toHaveLength(1);
    await admin.make(`/approvals/${(await pending())[0].id}/approve`, EDITED);

    expect(await output).toBe(
      'A dry run says ESCALATE\nRefunding {"order":"A-1001","amount":100}\n',
    );
    expect(await sessionsOf(agent)).toMatchObject([{ status: 'COMPLETED', toolCalls: 1 }]);
  });

  it('passes on why a call is blocked', async () => {
    await givenRule(admin, 'BLOCK', { reason: 'Closed' });

    expect(await runAs(await OutsideAgent.create(admin))).toContain('Not refunded: Closed');
  });
});

describe('the n8n workflow', () => {
  async function runAs({ api }: OutsideAgent) {
    const text = (await read('examples/automation/n8n.json')).replace(
      'http://127.0.0.1:4400',
      server.url,
    );
    const onWait = ({ approvalId }: any) => admin.make(`/approvals/${approvalId}/approve`, EDITED);
    return runWorkflow(JSON.parse(text), { runId: unique('run'), headers: api.headers, onWait });
  }

  it('has the approved call executed once, and ends its session', async () => {
    await givenRule(admin, 'ESCALATE');
    const agent = await OutsideAgent.create(admin);

    expect((await runAs(agent)).get('Execute')).toMatchObject({
      action: 'MODIFY',
      result: { ok: true },
    });
    expect(refunds.splice(0).map(({ body }) => JSON.parse(body))).toEqual([EDITED.arguments]);
    expect(await sessionsOf(agent)).toMatchObject([{ status: 'COMPLETED', toolCalls: 1 }]);
  });

  it('branches off a blocked call', async () => {
    await givenRule(admin, 'BLOCK', { reason: 'Closed' });

    const outputs = await runAs(await OutsideAgent.create(admin));

    expect(outputs.get('Pass the reason on').reason).toBe('Closed');
    expect(outputs.has('Execute')).toBe(false);
  });
});

it("the manual's body for other platforms runs the tool once, however often it is sent", async () => {
  const [, body] = /```json\n(.*?)```/s.exec(await read('docs/automation.md'))!;
  const { api } = await OutsideAgent.create(admin);

  for (const route of ['evaluate', 'execute', 'execute'])
    expect((await api.make(`/gateway/${route}`, body)).action).toBe('ALLOW');

  expect(refunds.splice(0)).toHaveLength(1);
});
