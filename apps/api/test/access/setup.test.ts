import { PERMISSIONS } from '@signalbox/contracts';
import { describe, expect, it } from 'vitest';
import { SetupService } from '../../src/access/index.ts';
import { DAY, HOUR } from '../../src/platform/index.ts';
import { browserAfter, PASSWORD, signIn, tokenIn } from '../support/browser.ts';
import type { Client } from '../support/client.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { server, anonymous, clock, sql } = await signalboxForFile({ SIGNALBOX_ADMIN_KEY: '' });
const setup = server.app.get(SetupService);

function useLink(token: string | undefined, email: string, password = PASSWORD) {
  return anonymous.post('/auth/setup', { token, email, name: 'Administrator', password });
}

// These follow one install through its first days, so their order matters.
describe('a new install', () => {
  let first: { id: string; email: string; api: Client };

  it('has no user, and so no default password', async () => {
    expect(await anonymous.read('/auth/state')).toMatchObject({ me: null, needsSetup: true });
    expect(await sql('SELECT * FROM users')).toEqual([]);
    expectProblem(await anonymous.withKey('undefined').get('/me'), 401);
  });

  it("keeps only a hash of the link's token, and refuses any other token", async () => {
    const links = await sql('SELECT * FROM setup_links');

    expect(links).toHaveLength(1);
    expect(JSON.stringify(links)).not.toContain(tokenIn(server.setupUrl));
    expectProblem(await useLink(links[0].token_hash, 'a@example.com'), 403, 'INVALID_SETUP_LINK');
  });

  it('lets the link expire after a day', async () => {
    clock.advance(DAY);
    expectProblem(await useLink(tokenIn(server.setupUrl), 'a@example.com'), 403);
  });

  it('creates one administrator, however many race with however many links', async () => {
    const tokens = [await setup.issueFirstToken(), await setup.issueFirstToken()];
    expectInvalid(await useLink(tokens[0], 'a@example.com', 'short'), 'password');

    const answers = await Promise.all(
      [...tokens, ...tokens, ...tokens].map((token, n) => useLink(token, `admin${n}@example.com`)),
    );

    const [winner, ...losers] = answers.toSorted((a, b) => a.status - b.status);
    expect(losers.map((answer) => answer.status)).toEqual([403, 403, 403, 403, 403]);
    first = { ...winner!.body, api: browserAfter(server.url, winner!) };
    expect((await first.api.read('/users')).content).toMatchObject([{ role: 'admin' }]);
    expect(await anonymous.read('/auth/state')).toMatchObject({ needsSetup: false });
    expect(await setup.issueFirstToken()).toBeUndefined();
  });

  it('refuses to demote or disable the last administrator who can sign in', async () => {
    await first.api.make('/users', { email: 'keys@example.com', name: 'Keys', role: 'admin' });
    await first.api.make('/roles', { name: 'All', permissions: PERMISSIONS });

    for (const change of [{ role: 'viewer' }, { role: 'All' }, { disabled: true }]) {
      expectProblem(await first.api.patch(`/users/${first.id}`, change), 409, 'LAST_ADMIN');
    }
    expect(await first.api.read('/me')).toMatchObject({ role: 'admin' });
  });

  it('keeps one of two administrators who step down at once', async () => {
    const fields = { email: 'second@example.com', name: 'Second', password: PASSWORD };
    const second = await first.api.make('/users', { ...fields, role: 'admin' });
    const secondApi = await signIn(server.url, second.email);

    const answers = await Promise.all([
      first.api.patch(`/users/${first.id}`, { role: 'viewer' }),
      secondApi.patch(`/users/${second.id}`, { role: 'viewer' }),
    ]);

    expect(answers.map((answer) => answer.status).toSorted((a, b) => a - b)).toEqual([200, 409]);
  });

  it('lets a recovery link expire after an hour', async () => {
    const token = await setup.issueRecoveryToken();
    clock.advance(HOUR);
    expectProblem(await useLink(token, first.email), 403, 'INVALID_SETUP_LINK');
  });

  it("signs a recovered account's other browsers out", async () => {
    const answer = await useLink(await setup.issueRecoveryToken(), first.email, 'a new password');

    expect(answer.body).toMatchObject({ id: first.id, role: 'admin' });
    expectProblem(await first.api.get('/me'), 401);
  });
});
