import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseJson } from '@signalbox/contracts';
import { afterAll, describe, expect, inject, it } from 'vitest';
import { root } from '../../../../scripts/bootstrap/workspace.js';
import { unique } from '../support/given.ts';
import { type Handler, sendJson, startLoopback } from '../support/loopback.ts';
import { eventsOf, signalboxForFile } from '../support/signalbox.ts';

type Env = Record<string, string>;

const HOSTS = ['claude-code', 'codex'];
const PATIENT = ['--timeout', '50'];
const LONG_ID = '9007199254740993123';

const { admin, server } = await signalboxForFile();
const folder = await mkdtemp(join(tmpdir(), 'signalbox-hook-'));
afterAll(() => rm(folder, { recursive: true, force: true }));

/** An install without `node_modules`, so the hook fails if it loads any package. */
async function install(name: string, { built = true } = {}): Promise<string> {
  const place = join(folder, name);
  await mkdir(place);
  await cp(join(root, 'bin'), join(place, 'bin'), { recursive: true });
  await cp(join(root, 'package.json'), join(place, 'package.json'));
  const bundle = dirname(inject('serverEntry'));
  if (built) await cp(bundle, join(place, 'dist', 'server'), { recursive: true });
  return join(place, 'bin', 'signalbox.js');
}

const command = await install(`it's "my" $HOME & more`);

await admin.make('/agents', { id: 'coder', name: 'Coder', kind: 'EXTERNAL' });
const { key } = await admin.make('/api-keys', { name: 'Coder', agentId: 'coder' });
for (const rule of [
  { name: 'No deleting', tools: ['Delete'], action: 'BLOCK', reason: 'Files stay' },
  { name: 'Watch fetches', tools: ['WebFetch'], action: 'AUDIT', reason: 'Outside host' },
  { name: 'Deploys', tools: ['Deploy'], action: 'ESCALATE' },
  {
    name: 'Short commands',
    tools: ['Bash'],
    action: 'MODIFY',
    changes: [{ type: 'CAP', field: 'timeout', max: 1000 }],
  },
]) {
  await admin.make('/rules', rule);
}

async function run(file: string, args: string[], input: object | string, env: Env = {}) {
  const child = spawn(file, args, {
    env: { SIGNALBOX_URL: server.url, SIGNALBOX_AGENT_KEY: key, XDG_STATE_HOME: folder, ...env },
  });
  child.stdin.on('error', () => {}).end(typeof input === 'string' ? input : JSON.stringify(input));
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout, stderr };
}

function hook(args: string[], input: object | string, env?: Env) {
  return run(process.execPath, [command, 'hook', ...args], input, env);
}

/** One conversation of a host. */
function hostSession(host: string) {
  const id = unique('session');
  const send = async (event: object, ...args: string[]): Promise<any> => {
    const answer = await hook([host, ...PATIENT, ...args], { session_id: id, ...event });
    expect(answer).toMatchObject({ code: 0, stderr: '' });
    return parseJson(answer.stdout);
  };
  const pending = () => admin.readAll(`/approvals?sessionId=${id}`);
  const decide = async (verdict: string, body: object) => {
    await expect.poll(pending).toHaveLength(1);
    await admin.make(`/approvals/${(await pending())[0].id}/${verdict}`, body);
  };
  const status = async () => (await admin.read(`/sessions/${id}`)).status;
  return { id, send, pending, decide, status, events: (type: string) => eventsOf(admin, id, type) };
}

function before(tool: string, input: unknown = {}) {
  const ids = { tool_use_id: unique('call') };
  return { hook_event_name: 'PreToolUse', tool_name: tool, tool_input: input, ...ids };
}

function after(call: object, response: unknown) {
  return { ...call, hook_event_name: 'PostToolUse', tool_response: response };
}

function denial(reason: RegExp) {
  return {
    hookSpecificOutput: {
      hookEventName: 'PreToolUse',
      permissionDecision: 'deny',
      permissionDecisionReason: expect.stringMatching(reason),
    },
  };
}

function change(host: string, updatedInput: unknown, explanation: RegExp) {
  return {
    hookSpecificOutput: {
      hookEventName: 'PreToolUse',
      ...(host === 'codex' && { permissionDecision: 'allow' }),
      updatedInput,
      additionalContext: expect.stringMatching(explanation),
    },
  };
}

describe.each(HOSTS)('in %s', (host) => {
  it('passes, audits, blocks and changes calls, with exact numbers', async () => {
    const { send } = hostSession(host);
    expect(await send(before('Read'))).toEqual({});
    expect(await send(before('WebFetch'))).toEqual({
      systemMessage: expect.stringMatching(/"Watch fetches" would have blocked.*Outside host/),
    });
    expect(await send(before('Delete'))).toEqual(denial(/No deleting.*Files stay/));

    const input = (timeout: number) => parseJson(`{"job":${LONG_ID},"timeout":${timeout}}`);
    const changed = await send(before('Bash', input(9000)));
    expect(changed).toEqual(change(host, input(1000), /timeout/));
    expect(JSON.stringify(changed.hookSpecificOutput.updatedInput)).toContain(LONG_ID);
  });

  it("waits for a reviewer's edit, and denies every call after a termination", async () => {
    const { id, send, decide } = hostSession(host);
    const edited = send(before('Deploy', { to: 'production' }));
    await decide('approve', { arguments: { to: 'staging' } });
    expect(await edited).toEqual(change(host, { to: 'staging' }, /staging/));

    await admin.make(`/sessions/${id}/terminate`, { reason: 'Enough' });
    const stop = { continue: false, stopReason: expect.stringContaining('stopped') };
    expect(await send(before('Read'))).toEqual({
      ...denial(/stopped/),
      ...(host === 'claude-code' && stop),
    });
  });
});

it("tells the agent a reviewer's reason for rejecting", async () => {
  const { send, decide } = hostSession('codex');
  const rejected = send(before('Deploy'));
  await decide('reject', { reason: 'Not on a Friday' });
  expect(await rejected).toEqual(denial(/Not on a Friday/));
});

it('gives a repeat of a held call the same approval, once, also in a later turn', async () => {
  const { send, pending, decide, events } = hostSession('claude-code');
  const stillPending = denial(/still pending.*repeat the same call/);
  const deploy = () => before('Deploy', { to: 'production', force: true });

  expect(await send(deploy(), '--wait', '0.1')).toEqual(stillPending);
  const reordered = before('Deploy', { force: true, to: 'production' });
  expect(await send(reordered, '--wait', '0')).toEqual(stillPending);
  await send({ hook_event_name: 'Stop' });
  await decide('approve', {});

  const repeat = deploy();
  expect(await send(repeat, '--wait', '0')).toEqual({});
  await send(after(repeat, 'Deployed'));
  const [requested, ...others] = await events('tool.requested');
  expect(others).toEqual([]);
  expect(await events('tool.finished')).toMatchObject([
    { actionId: requested.actionId, output: 'Deployed' },
  ]);

  expect(await send(deploy(), '--wait', '0')).toEqual(stillPending);
  expect(await pending()).toHaveLength(1);
});

it('records prompts, outcomes, answers and the end', async () => {
  const { send, events, status } = hostSession('claude-code');
  const [read, failing] = [before('Read'), { ...before('Grep'), agent_type: 'Explore' }];
  for (const event of [
    { hook_event_name: 'UserPromptSubmit', prompt: 'Fix it' },
    read,
    after(read, 'x'.repeat(5_000_000)),
    failing,
    { ...failing, hook_event_name: 'PostToolUseFailure', error: 'No such file' },
    { hook_event_name: 'Stop', last_assistant_message: 'Fixed' },
  ]) {
    expect(await send(event)).toEqual({});
  }
  expect(await status()).toBe('COMPLETED');
  expect(await events('message.assistant')).toMatchObject([{ text: 'Fixed' }]);
  expect(await events('tool.requested')).toMatchObject([{}, { span: { agentName: 'Explore' } }]);
  expect(await events('tool.finished')).toMatchObject([
    { status: 'SUCCESS', output: expect.stringMatching(/more characters\)$/) },
    { status: 'ERROR', error: 'No such file' },
  ]);

  await send({ hook_event_name: 'UserPromptSubmit', prompt: 'Again' });
  expect(await status()).toBe('RUNNING');
  await send({ hook_event_name: 'SessionEnd' });
  expect(await status()).toBe('COMPLETED');
  expect(await events('message.user')).toMatchObject([{ text: 'Fix it' }, { text: 'Again' }]);
});

describe('a failure denies the tool call', () => {
  const call = { session_id: 'failing', ...before('Read') };
  const prompt = { session_id: 'failing', hook_event_name: 'UserPromptSubmit', prompt: 'Hello' };
  const denied = (cause: RegExp) => ({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });

  async function expectOnlyCallsDenied(
    start: (event: object) => ReturnType<typeof run>,
    cause: RegExp,
  ) {
    expect(await start(call)).toEqual(denied(cause));
    const passed = await start(prompt);
    expect(passed.code).toBe(0);
    expect(JSON.parse(passed.stdout)).toEqual({ systemMessage: expect.stringMatching(cause) });
  }

  it.each<[string, object | string, RegExp]>([
    ['that is not JSON', '{"hook_event_name":', /not JSON/],
    ['without an event', { ...call, hook_event_name: null }, /hook_event_name/],
    ['without a session', { ...call, session_id: '' }, /session_id/],
    ["without the tool's input", { ...call, tool_input: null }, /tool_input/],
  ])('for input %s', async (_, input, cause) => {
    expect(await hook(['codex'], input)).toEqual(denied(cause));
  });

  it.each<[string, string[], Env, RegExp]>([
    ['an unknown host', ['cursor'], {}, /claude-code or codex/],
    ['an unknown option', ['codex', '--fast'], {}, /--fast/],
    ['no key', ['codex'], { SIGNALBOX_AGENT_KEY: '' }, /SIGNALBOX_AGENT_KEY/],
    ['a wrong key', ['codex', ...PATIENT], { SIGNALBOX_AGENT_KEY: 'wrong' }, /401/],
  ])('and nothing else for %s', async (_, args, env, cause) => {
    await expectOnlyCallsDenied((event) => hook(args, event, env), cause);
  });

  const unavailable: Handler = (_, response) =>
    sendJson(response.setHeader('retry-after', '300'), { detail: 'Database down' }, 503);

  it.each<[string, Handler, string[], RegExp]>([
    ['is unavailable', unavailable, PATIENT, /503 \(Database down/],
    ['hangs up', (_, response) => response.destroy(), PATIENT, /did not answer/],
    ['is silent', () => {}, ['--timeout', '0.1'], /did not answer in time/],
    ['is something else', (_, response) => response.end('<html>'), PATIENT, /not an answer/],
  ])('and nothing else if the server %s', async (_, handle, args, cause) => {
    await using standIn = await startLoopback(handle);
    const env = { SIGNALBOX_URL: standIn.url };
    await expectOnlyCallsDenied((event) => hook(['codex', ...args], event, env), cause);
  });

  it('and nothing else on an old Node, or without a build', async () => {
    const oldNode = join(folder, 'old-node.cjs');
    await writeFile(
      oldNode,
      `Object.defineProperty(process.versions, 'node', { value: '20.1.0' })`,
    );
    const args = ['--require', oldNode, command, 'hook', 'codex'];
    await expectOnlyCallsDenied((event) => run(process.execPath, args, event), /needs Node/);

    const unbuilt = [await install('unbuilt', { built: false }), 'hook', 'codex'];
    await expectOnlyCallsDenied((event) => run(process.execPath, unbuilt, event), /hook\.js/);
  });
});

describe.skipIf(process.platform === 'win32')('the printed settings', () => {
  // No Node is on this PATH.
  const inShell = (line: string, event: object) =>
    run('/bin/sh', ['-c', line], { session_id: unique('session'), ...event }, { PATH: folder });

  it.each(HOSTS)('work in a shell for %s, and hold no key', async (host) => {
    const { stdout } = await hook(['settings', host, '--wait', '900', ...PATIENT], '');
    expect(stdout).not.toContain(key);
    const { hooks } = JSON.parse(stdout);
    expect('PostToolUseFailure' in hooks).toBe(host === 'claude-code');

    const [gate] = hooks.PreToolUse[0].hooks;
    expect(gate.timeout).toBeGreaterThan(900 + 3 * 50);
    const blocked = await inShell(gate.command, before('Delete'));
    expect(JSON.parse(blocked.stdout)).toEqual(denial(/Files stay/));
    const ended = await inShell(hooks.SessionEnd[0].hooks[0].command, {
      hook_event_name: 'SessionEnd',
    });
    expect(ended).toEqual({ code: 0, stdout: '{}\n', stderr: '' });
  });

  it('deny every call once the install is gone', async () => {
    const moved = await install('moved');
    const { stdout } = await run(process.execPath, [moved, 'hook', 'settings', 'codex'], '');
    await rm(moved);
    const [gate] = JSON.parse(stdout).hooks.PreToolUse[0].hooks;
    expect((await inShell(gate.command, before('Read'))).code).toBe(2);
  });
});
