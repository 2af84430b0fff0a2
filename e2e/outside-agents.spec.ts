import { execFile } from 'node:child_process';
import { mkdir, symlink, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import type { CreatedApiKey, Rule } from '../packages/contracts/src/index.ts';
import { pythonWithSdk } from '../scripts/testing/python.ts';
import { expectAccessibleInBothThemes } from './support/axe.ts';
import { expect, submitDialog, test as base } from './support/fixtures.ts';
import { unique } from './support/given.ts';

const AGENTS = join(import.meta.dirname, 'support/outside-agents');

type Run = (
  command: string,
  args: string[],
  options: { env: NodeJS.ProcessEnv; cwd?: string },
) => Promise<string>;

const test = base.extend<{ run: Run }>({
  /** Gives what a program printed, or why it failed. One that outlasts its test is killed. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  run: async ({}, use) => {
    const ending = new AbortController();
    await use((command, args, options) => {
      const finished = promisify(execFile)(command, args, { ...options, signal: ending.signal });
      return finished.then(
        ({ stdout }) => stdout,
        (error: Error) => error.message,
      );
    });
    ending.abort();
  },
});

const SDKS = [
  {
    name: 'TypeScript',
    file: 'refunds.ts',
    findRuntime: async () => ({ command: process.execPath, env: process.env }),
    interruption: 'AbortError',
  },
  {
    name: 'Python',
    file: 'refunds.py',
    findRuntime: pythonWithSdk,
    interruption: 'CancelledError',
  },
];

for (const { name, file, findRuntime, interruption } of SDKS) {
  test(`a ${name} agent is held by a rule, runs the edited call once, and is terminated`, async ({
    page,
    given,
    signInAs,
    signalbox,
    run,
  }) => {
    const { command, env } = await findRuntime().catch((error: Error) => {
      test.skip(!process.env.CI, error.message);
      throw error;
    });
    await signInAs('admin');
    const id = unique('billing');
    await given.api('POST', '/agents', { id, name: id, kind: 'EXTERNAL' });
    const { key } = await given.api<CreatedApiKey>('POST', '/api-keys', { name: id, agentId: id });
    const rule = await given.api<Rule>('POST', '/rules', {
      name: unique('Large refunds'),
      tools: ['refund'],
      when: `agent.id == "${id}" && input.amount > 500`,
      action: 'ESCALATE',
      reason: 'More than 500',
    });

    await page.goto('/approvals');
    const printed = run(command, [join(AGENTS, file)], {
      env: { ...env, SIGNALBOX_URL: signalbox.url, SIGNALBOX_AGENT_KEY: key },
    });

    await expect(page.getByText(`${id} wants to call refund.`)).toBeVisible();
    await page.getByRole('button', { name: 'Edit', exact: true }).click();
    await page.getByRole('textbox', { name: 'Amount' }).fill('400');
    await page.getByRole('button', { name: 'Review changes' }).click();
    await submitDialog(page, 'Approve with changes');

    await page.goto(`/sessions?agentId=${id}`);
    await page.getByRole('link', { name: 'Please refund order A-1042.' }).click();
    const call = page.getByRole('article', { name: 'Call to refund' });
    await expect(call).toContainText('Succeeded');
    await expect(call).toContainText(`${rule.name} (version 1) asked for approval: More than 500`);
    await expect(call.getByRole('link', { name: rule.name })).toHaveAttribute(
      'href',
      `/rules/${rule.id}`,
    );

    await page.getByRole('button', { name: 'Terminate' }).click();
    await submitDialog(page, 'Terminate session');
    expect(await printed).toBe(`refunded 400 for A-1042\ninterrupted by ${interruption}\n`);

    await page.getByRole('tab', { name: 'Trace' }).click();
    await page.getByRole('button', { name: 'Steps of support' }).waitFor();
    await page.getByRole('button', { name: /^refund Succeeded/ }).click();
    await expect(page.getByRole('row', { name: 'Amount 900 400' })).toBeVisible();
    await given.api('DELETE', `/rules/${rule.id}`);
  });
}

/** The text of the block that has this copy button. */
function shown(page: Page, label: string): Promise<string> {
  const copy = page.getByRole('button', { name: `Copy ${label}`, exact: true });
  return copy.locator('../..').locator('pre').innerText();
}

test('what the Connect page shows connects an agent', async ({ page, signInAs, run }, testInfo) => {
  await signInAs('admin');
  const name = unique('helpdesk');
  await page.goto('/connect?framework=codex');
  await page.getByRole('radio', { name: /^TypeScript/ }).check();
  await page.getByRole('button', { name: 'New agent' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await submitDialog(page, 'Create agent');
  await page.getByRole('button', { name: 'Create a key' }).click();
  await expect(page.getByText('Copy the key now')).toBeVisible();
  await expect(page.getByText(`Waiting for the first event from ${name}`)).toBeVisible();

  // In place of the install steps, the SDK is linked from its source.
  const project = testInfo.outputPath();
  await mkdir(join(project, 'node_modules/@signalbox'), { recursive: true });
  await symlink(
    join(import.meta.dirname, '../packages/sdk'),
    join(project, 'node_modules/@signalbox/sdk'),
  );
  const file = await page.getByText('Save this as').locator('code').innerText();
  await writeFile(join(project, file), await shown(page, 'example'));
  const script = `${await shown(page, 'settings')}\n${await shown(page, 'run command')}`;
  const PATH = dirname(process.execPath) + delimiter + process.env.PATH;
  const env = { PATH, NODE_OPTIONS: '--conditions=signalbox-source' };
  expect(await run('sh', ['-c', script], { cwd: project, env })).toContain('Refunded');

  await expect(page.getByText(`${name} is connected.`)).toBeVisible();
  await expectAccessibleInBothThemes(page, 'the Connect page');
  await page.getByRole('link', { name: 'Open the session' }).click();
  await page.getByRole('tab', { name: 'Trace' }).click();
  await page.getByRole('button', { name: /^refund Succeeded/ }).click();
  await expect(page.getByText('Allowed: no rule objected')).toBeVisible();
  await expectAccessibleInBothThemes(page, 'a trace');

  await page.getByRole('link', { name, exact: true }).click();
  await page.getByRole('main').getByRole('link', { name: 'Connect' }).click();
  await expect(page.getByText('SIGNALBOX_AGENT_KEY=PASTE_THE_KEY_HERE')).toBeVisible();

  // The open page would go on asking for what only the administrator may read.
  const address = page.url();
  await page.goto('about:blank');
  await signInAs('member');
  await page.goto(address);
  await expect(page.getByText('Only an administrator can create an agent')).toBeVisible();
  await expect(page.getByText('Only an administrator can create a key')).toBeVisible();
});
