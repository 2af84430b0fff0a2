import { describe, expect, it } from 'vitest';
import { SignInLimit } from '../../src/access/sign-in/sign-in-limit.ts';
import { SignInService } from '../../src/access/sign-in/sign-in.service.ts';
import { DAY, MINUTE } from '../../src/platform/index.ts';
import { browserAfter, PASSWORD, signIn } from '../support/browser.ts';
import { Client } from '../support/client.ts';
import { unique } from '../support/given.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const PUBLIC_URL = 'https://agents.example.com';
const { server, admin, anonymous, clock, given, sql } = await signalboxForFile({
  SIGNALBOX_PUBLIC_URL: PUBLIC_URL,
  SIGNALBOX_TRUST_PROXY: '127.0.0.1',
});
const person = await given.user('admin', { password: PASSWORD });

function attempt(email: string, password: string, headers = {}) {
  return anonymous.post('/auth/sign-in', { email, password }, headers);
}

async function storedHash(userId: string): Promise<string> {
  return (await sql('SELECT password_hash FROM users WHERE id = $1', [userId]))[0].password_hash;
}

describe('signing in', () => {
  it('sets an HttpOnly, SameSite cookie, whatever the case of the address', async () => {
    const answer = await attempt(` ${person.email.toUpperCase()}`, PASSWORD, {
      origin: server.url,
    });

    const [cookie, ...flags] = answer.headers.get('set-cookie')!.split('; ');
    expect(flags.toSorted()).toEqual(['HttpOnly', 'Max-Age=1209600', 'Path=/', 'SameSite=Lax']);
    expect(await browserAfter(server.url, answer).read('/me')).toMatchObject({ id: person.id });
    const stored = JSON.stringify(await sql('SELECT * FROM browser_sessions'));
    expect(stored).not.toContain(cookie!.split('=')[1]);
  });

  it('marks the cookie Secure for a page that is served over TLS', async () => {
    const answer = await attempt(person.email, PASSWORD, { origin: PUBLIC_URL });
    expect(answer.headers.get('set-cookie')).toContain('; Secure');
  });

  it('stores a salted scrypt hash', async () => {
    const twin = await given.user('viewer', { password: PASSWORD });
    expect(await storedHash(twin.id)).toMatch(/^scrypt\$32768\$8\$3\$/);
    expect(await storedHash(twin.id)).not.toBe(await storedHash(person.id));
  });

  it('answers alike for a wrong password and an unknown, disabled or keys-only user', async () => {
    const disabled = await given.user('viewer', { password: PASSWORD, disabled: true });
    const keysOnly = await given.user('viewer');

    const answers = await Promise.all([
      attempt(person.email, 'wrong'),
      attempt('nobody@example.com', PASSWORD),
      attempt(disabled.email, PASSWORD),
      attempt(keysOnly.email, ''),
    ]);

    expectProblem(answers[0], 401, 'WRONG_CREDENTIALS');
    expect(new Set(answers.map((answer) => answer.text)).size).toBe(1);
  });

  it('holds for fourteen days', async () => {
    const browser = await signIn(server.url, person.email);
    clock.advance(14 * DAY - 10 * MINUTE);
    expect((await browser.get('/me')).status).toBe(200);
    clock.advance(10 * MINUTE);
    expectProblem(await browser.get('/me'), 401);
  });

  it('is undone on the server by signing out, for that browser only', async () => {
    const leaving = await signIn(server.url, person.email);
    const staying = await signIn(server.url, person.email);

    const answer = await leaving.post('/auth/sign-out');

    expect(answer.headers.get('set-cookie')).toMatch(/^signalbox_session=;/);
    expectProblem(await leaving.get('/me'), 401);
    expect((await staying.get('/me')).status).toBe(200);
  });
});

describe('the limit on failed sign-ins', () => {
  const limit = server.app.get(SignInLimit);
  const from = (address: string) => ({ 'x-forwarded-for': address });

  it('stops parallel guesses at ten, for that address and for a quarter of an hour', async () => {
    const { email } = await given.user('viewer', { password: PASSWORD });

    const guesses = await Promise.all(
      Array.from({ length: 14 }, () => attempt(email, 'a guess', from('192.0.2.1'))),
    );
    const locked = await attempt(email, PASSWORD, from('192.0.2.1'));

    expect(guesses.filter((guess) => guess.status === 401)).toHaveLength(10);
    expect(expectProblem(locked, 429, 'RATE_LIMITED').detail).toContain('10 failed sign-ins');
    expect(Number(locked.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await attempt(email, PASSWORD, from('192.0.2.2'))).status).toBe(200);
    clock.advance(15 * MINUTE);
    expect((await attempt(email, PASSWORD, from('192.0.2.1'))).status).toBe(200);
  });

  it('does not count a success', async () => {
    const { email } = person;
    for (let n = 0; n < 9; n++) await limit.charge({ email, address: '192.0.2.3' });

    expect((await attempt(email, PASSWORD, from('192.0.2.3'))).status).toBe(200);
    expect((await attempt(email, PASSWORD, from('192.0.2.3'))).status).toBe(200);
  });

  it('also bounds one address across accounts, and one account across addresses', async () => {
    for (let n = 0; n < 100; n++) {
      await limit.charge({ email: `user${n}@example.com`, address: '192.0.2.4' });
      await limit.charge({ email: 'target@example.com', address: `198.51.100.${n}` });
    }

    expectProblem(await attempt('other@example.com', 'a guess', from('192.0.2.4')), 429);
    expectProblem(await attempt('target@example.com', 'a guess', from('192.0.2.5')), 429);
  });
});

describe('changing a password', () => {
  it('needs the current one, and signs every other browser out', async () => {
    const { email } = await given.user('viewer', { password: PASSWORD });
    const browser = await signIn(server.url, email);
    const change = (currentPassword: string) =>
      browser.post('/me/password', { currentPassword, newPassword: 'caf\u00E9 au lait' });

    expectInvalid(await change('wrong'), 'currentPassword');
    const renewed = browserAfter(server.url, await change(PASSWORD));

    expect((await renewed.get('/me')).status).toBe(200);
    expectProblem(await browser.get('/me'), 401);
    expectProblem(await attempt(email, PASSWORD), 401);
    expect((await attempt(email, 'cafe\u0301 au lait')).status).toBe(200);
  });

  it('shuts out a sign-in whose password was being checked meanwhile', async () => {
    const { id } = await given.user('viewer', { password: PASSWORD });
    const checked = await storedHash(id);
    await admin.patch(`/users/${id}`, { password: 'another password' });

    const admission = server.app.get(SignInService).admit(id, '127.0.0.1', checked);

    await expect(admission).rejects.toMatchObject({ code: 'WRONG_CREDENTIALS' });
  });
});

describe('the Origin check', () => {
  const createGroup = (client: Client, headers = {}) =>
    client.post('/groups', { name: unique('group') }, headers);

  it("lets a cookie change things only from this server's own pages", async () => {
    const { cookie } = (await signIn(server.url, person.email)).headers;
    const browser = new Client(server.url, { cookie: cookie! });
    const foreign = ['https://example.org', 'null', 'http://127.0.0.1:1', `${PUBLIC_URL}.test`];

    for (const origin of foreign) {
      expectProblem(await createGroup(browser, { origin }), 403, 'FOREIGN_ORIGIN');
    }
    expectProblem(await createGroup(browser), 403, 'FOREIGN_ORIGIN');
    expect((await createGroup(browser, { origin: server.url })).status).toBe(201);
    expect((await createGroup(browser, { origin: PUBLIC_URL })).status).toBe(201);
  });

  it('keeps another site from signing a browser in', async () => {
    const answer = await attempt(person.email, PASSWORD, { origin: 'https://example.org' });
    expectProblem(answer, 403, 'FOREIGN_ORIGIN');
  });

  it('does not concern keys, and opens no answer to another site', async () => {
    const answer = await createGroup(admin, { origin: 'https://example.org' });
    expect(answer.status).toBe(201);
    expect(answer.headers.has('access-control-allow-origin')).toBe(false);
  });
});
