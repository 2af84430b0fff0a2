import type { KeyObject } from 'node:crypto';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { HOUR, MINUTE, Outbound, readConfig } from '../../src/platform/index.ts';
import { startServer } from '../../src/server/index.ts';
import { browserAfter, PASSWORD, signIn, tokenIn } from '../support/browser.ts';
import { cheapenPasswords } from '../support/cheap-passwords.ts';
import { Client, type Answer } from '../support/client.ts';
import { Given, unique } from '../support/given.ts';
import { CLIENT, startIdentityProvider, visitProvider } from '../support/identity-provider.ts';
import { expectInvalid, expectProblem } from '../support/problems.ts';
import { newSigningKey, scriptedIssuer } from '../support/scripted-issuer.ts';
import { onPostgres, signalboxForFile } from '../support/signalbox.ts';

afterAll(cheapenPasswords());
// Without an admin key, so that an administrator can be the last one.
const { server, install, anonymous, clock, models, tools, sql } = await signalboxForFile({
  SIGNALBOX_ADMIN_KEY: '',
  SIGNALBOX_LOG_LEVEL: 'error',
});
const FIRST = { email: 'first@example.com', name: 'First', password: PASSWORD };
const setUp = await anonymous.post('/auth/setup', { ...FIRST, token: tokenIn(server.setupUrl) });
const admin = browserAfter(server.url, setUp);
const given = new Given(admin, models, tools);

const untouched = await admin.read('/sso');
const provider = await startIdentityProvider(untouched.redirectUri);
afterAll(() => provider[Symbol.asyncDispose]());

const USUAL = {
  ...CLIENT,
  enabled: true,
  name: 'Example ID',
  issuer: provider.issuer,
  emailDomains: [],
  mappings: [],
  defaultRole: 'viewer',
  passwordsOff: false,
};

async function configure(changes: object) {
  expect((await admin.patch('/sso', changes)).status).toBe(200);
}
beforeEach(() => configure(USUAL));

/** Someone whom the provider knows. Changes to the object reach the provider. */
function person(claims: object = {}) {
  const sub = unique('subject');
  const known = { sub, email: `${sub}@example.com`, email_verified: true, groups: [] as string[] };
  provider.people.set(sub, Object.assign(known, claims));
  return known;
}

/** Goes to the provider and back, and stops before the last request. */
async function begin(form: string, next?: string) {
  const started = await anonymous.post('/auth/sso/start', { next });
  const browser = browserAfter(server.url, started);
  return { browser, query: await visitProvider(started.body.url, form) };
}

async function signOn({ sub }: { sub: string }): Promise<Answer> {
  const { browser, query } = await begin(`login=${sub}`);
  return browser.post('/auth/sso/finish', { query });
}

async function meAfterSignOn(who: { sub: string }) {
  return browserAfter(server.url, await signOn(who)).read('/me');
}

function expectRefused(answer: Answer, words: string, code = 'SSO_REFUSED') {
  expect(answer.body).toMatchObject({ code, detail: expect.stringContaining(words) });
  expect(answer.headers.get('set-cookie')).toBeNull();
}

describe('the settings', () => {
  it('start turned off, and then offer strangers no sign-in', async () => {
    expect(untouched).toMatchObject({ enabled: false, issuer: null, hasClientSecret: false });
    const offer = { name: 'Example ID', passwordsOff: false };
    expect((await anonymous.read('/auth/state')).sso).toEqual(offer);
    const { browser, query } = await begin(`login=${person().sub}`);

    await configure({ enabled: false });

    expect((await anonymous.read('/auth/state')).sso).toBeNull();
    expectProblem(await anonymous.post('/auth/sso/start', {}), 409, 'SSO_OFF');
    expectProblem(await browser.post('/auth/sso/finish', { query }), 409, 'SSO_OFF');
  });

  it('keep the secret encrypted, and from any other issuer', async () => {
    const seen = [await admin.read('/sso'), await sql('SELECT * FROM sso_settings')];

    expect(JSON.stringify([seen, await admin.readAll('/audit')])).not.toContain('plain words');
    expectInvalid(await admin.patch('/sso', { issuer: tools.url }), 'clientSecret');
  });

  it.each([
    [{ issuer: 'http://id.example.com' }, 'issuer'],
    [{ issuer: `${provider.issuer}/.well-known/openid-configuration` }, 'issuer'],
    [{ clientId: null }, 'clientId'],
    [{ scopes: ['email'] }, 'scopes'],
    [{ defaultRole: 'nobody' }, 'defaultRole'],
    [{ mappings: [{ value: 'staff' }] }, 'mappings.0.groupId'],
    [{ mappings: [{ value: 'staff', role: 'nobody' }] }, 'mappings.0.role'],
  ])('refuse %j', async (change, field) => {
    expectInvalid(await admin.patch('/sso', change), field);
  });

  it('keep the groups and roles that they name, and follow a new name', async () => {
    const group = await given.group();
    const role = await admin.make('/roles', { name: 'Mapped', permissions: [] });
    await configure({ mappings: [{ value: 'staff', groupId: group.id, role: 'MAPPED' }] });

    expectProblem(await admin.delete(`/groups/${group.id}`), 409, 'IN_USE');
    expectProblem(await admin.delete(`/roles/${role.id}`), 409, 'IN_USE');
    await admin.patch(`/roles/${role.id}`, { name: 'Renamed' });
    expect((await admin.read('/sso')).mappings).toMatchObject([{ role: 'Renamed' }]);
  });

  it('can be tried while turned off, and say what is wrong', async () => {
    const tried = async (changes: object) => {
      await configure({ enabled: false, ...changes });
      return admin.make('/sso/test');
    };
    const failing = (words: string) => ({ ok: false, message: expect.stringContaining(words) });

    expect(await tried({})).toMatchObject({ ok: true });
    expect(await tried({ clientSecret: 'wrong' })).toEqual(failing('client id and secret'));
    expect(await tried({ issuer: `${tools.url}/none`, ...CLIENT })).toEqual(failing('status 404'));

    await configure({ enabled: true });
    const start = await anonymous.post('/auth/sso/start', {});
    expectRefused(start, 'No OpenID provider answered', 'SSO_PROVIDER_FAILED');
  });
});

describe('a sign-in', () => {
  it('makes an account the first time, through the outgoing client, and is on record', async () => {
    using send = vi.spyOn(server.app.get(Outbound), 'send');
    const { sub, email } = person({ name: 'New Colleague' });
    const { browser, query } = await begin(`login=${sub}`, '/sessions?q=refund');

    const answer = await browser.post('/auth/sso/finish', { query });

    const me = { email, name: 'New Colleague', role: 'viewer' };
    expect(answer.body).toMatchObject({ me, next: '/sessions?q=refund' });
    expect(await browserAfter(server.url, answer).read('/me')).toMatchObject(me);
    expect(new Set(send.mock.calls.map(([{ url }]) => url.pathname))).toEqual(
      new Set(['/.well-known/openid-configuration', '/token', '/jwks', '/me']),
    );
    expect((await admin.read('/audit?size=3')).content).toMatchObject([
      { type: 'user.signed_in', data: { details: { method: 'SSO' } } },
      { type: 'user.linked', data: { details: { issuer: provider.issuer, subject: sub } } },
      { type: 'user.created' },
    ]);
  });

  it('makes one account for two first sign-ins at once', async () => {
    const who = person();
    const [one, other] = await Promise.all([meAfterSignOn(who), meAfterSignOn(who)]);
    expect(one.id).toBe(other.id);
  });

  it.runIf(onPostgres)('can end on another server than it began on', async () => {
    const second = await startServer(readConfig(install.env), {
      onDatabaseLost: (reason) => expect.unreachable(reason),
    });
    await using _stopping = { [Symbol.asyncDispose]: () => second.stop() };
    const who = person();
    const { browser, query } = await begin(`login=${who.sub}`);

    const elsewhere = new Client(second.url, { ...browser.headers, origin: second.url });
    const answer = await elsewhere.post('/auth/sso/finish', { query });

    expect(await browserAfter(server.url, answer).read('/me')).toMatchObject({ email: who.email });
  });

  it('works with a provider that takes the secret only in a header and fills the ID token', async () => {
    await using other = await startIdentityProvider(untouched.redirectUri, {
      clientAuthMethods: ['client_secret_basic'],
      conformIdTokenClaims: false,
      features: { devInteractions: { enabled: false }, userinfo: { enabled: false } },
    });
    const who = person();
    const { id } = await meAfterSignOn(who);
    other.people.set('elsewhere', who);
    await configure({ issuer: other.issuer, ...CLIENT });

    expect(await meAfterSignOn({ sub: 'elsewhere' })).toMatchObject({ id });
  });

  it('ends only in the browser that began it, and only once', async () => {
    const form = `login=${person().sub}`;
    const [mine, theirs] = [await begin(form), await begin(form)];
    const finish = (browser: Client, query: string) => browser.post('/auth/sso/finish', { query });
    const altered = new Client(server.url, { cookie: 'signalbox_sso=v1.AAAA' });
    const stateOf = (query: string) => new URLSearchParams(query).get('state')!;
    const withMyState = theirs.query.replace(stateOf(theirs.query), stateOf(mine.query));

    for (const browser of [anonymous, altered, theirs.browser])
      expectRefused(await finish(browser, mine.query), 'Start again', 'SSO_EXPIRED');
    expectRefused(await finish(mine.browser, withMyState), 'invalid_grant', 'SSO_PROVIDER_FAILED');
    expect((await finish(mine.browser, mine.query)).status).toBe(200);
    expectRefused(await finish(mine.browser, mine.query), 'invalid_grant', 'SSO_PROVIDER_FAILED');
  });

  it.each([
    ['nonce', { nonce: 'another' }],
    ['aud', { aud: 'another-client' }],
    ['iss', { iss: provider.issuer }],
    ['exp', { exp: 1 }],
    ['signature', {}, newSigningKey().privateKey],
  ])('refuses an ID token with the wrong %s', async (fault, claims, key?: KeyObject) => {
    const issuer = scriptedIssuer(tools);
    await configure(issuer.settings);
    const { api, body } = await issuer.vouchFor(server.url, { ...person(), ...claims }, key);

    expectRefused(await api.post('/auth/sso/finish', body), fault, 'SSO_PROVIDER_FAILED');
  });

  it("passes the provider's refusal on, and leads to no other site", async () => {
    const { browser, query } = await begin('cancel=1');

    expectRefused(await browser.post('/auth/sso/finish', { query }), 'The user cancelled');
    expectInvalid(await anonymous.post('/auth/sso/start', { next: '//example.com' }), 'next');
  });

  it('must end within 15 minutes, and lasts 12 hours', async () => {
    const browser = browserAfter(server.url, await signOn(person()));
    const { browser: slow, query } = await begin(`login=${person().sub}`);

    clock.advance(15 * MINUTE);
    expectRefused(await slow.post('/auth/sso/finish', { query }), 'expired', 'SSO_EXPIRED');
    expect((await browser.get('/me')).status).toBe(200);

    clock.advance(12 * HOUR);
    expectProblem(await browser.get('/me'), 401);
  });

  it('takes only verified addresses of the listed domains', async () => {
    await configure({ emailDomains: ['Example.com'] });

    expect((await signOn(person())).status).toBe(200);
    for (const claims of [{ email: 'a@notexample.com' }, { email_verified: undefined }])
      expectRefused(await signOn(person(claims)), 'domain');
  });
});

describe('mappings', () => {
  it('give and take groups and a role at each sign-in, and leave other groups alone', async () => {
    const [finance, byHand] = [await given.group({ labels: ['finance'] }), await given.group()];
    await admin.make('/roles', { name: 'Auditor', permissions: ['audit:read'] });
    await configure({ mappings: [{ value: 'audit', groupId: finance.id, role: 'Auditor' }] });
    const who = person({ groups: ['audit', 'unmapped'] });

    const first = await meAfterSignOn(who);
    expect(first).toMatchObject({ role: 'Auditor', groupIds: [finance.id], labels: ['finance'] });

    await admin.patch(`/users/${first.id}`, { groupIds: [finance.id, byHand.id] });
    who.groups = ['unmapped'];
    expect(await meAfterSignOn(who)).toMatchObject({ role: 'viewer', groupIds: [byHand.id] });
  });

  it('without a default role keep others out, and sign out whoever no longer matches', async () => {
    const { id: groupId } = await given.group();
    await configure({ defaultRole: null, mappings: [{ value: 'staff', groupId, role: 'member' }] });
    const [stranger, leaver] = [person(), person({ groups: ['staff'] })];
    const admitted = await signOn(leaver);
    leaver.groups = [];

    for (const who of [stranger, leaver]) expectRefused(await signOn(who), 'not been given access');

    expect(await sql('SELECT FROM users WHERE email = $1', [stranger.email])).toEqual([]);
    expect(await admin.read(`/users/${admitted.body.me.id}`)).toMatchObject({ groupIds: [] });
    expectProblem(await browserAfter(server.url, admitted).get('/me'), 401);
  });

  it('do not demote the last administrator with a password', async () => {
    await configure({ mappings: [{ value: 'admins', role: 'admin' }] });
    expect(await meAfterSignOn(person({ groups: ['admins'] }))).toMatchObject({ role: 'admin' });

    expect(await meAfterSignOn(person({ email: FIRST.email }))).toMatchObject({ role: 'admin' });
    const demotion = await admin.patch(`/users/${setUp.body.id}`, { role: 'viewer' });
    expectProblem(demotion, 409, 'LAST_ADMIN');
  });
});

describe('an existing account', () => {
  it('is linked only by a verified address, and from then on by the subject', async () => {
    const { id, email, api } = await given.user('operator');
    for (const verified of [false, undefined])
      expectRefused(await signOn(person({ email, email_verified: verified })), 'not verified');
    expectRefused(await signOn(person({ email_verified: false })), 'not verified');

    const owner = person({ email: email.toUpperCase() });
    expect(await meAfterSignOn(owner)).toMatchObject({ id, role: 'operator' });
    expect((await api.get('/me')).status).toBe(200);

    owner.email = 'moved@example.com';
    expect(await meAfterSignOn(owner)).toMatchObject({ id, email: 'moved@example.com' });
    owner.email = FIRST.email;
    expect(await meAfterSignOn(owner)).toMatchObject({ id, email: 'moved@example.com' });
  });

  it('goes to the next holder of its address only once it is unlinked', async () => {
    const earlier = person();
    const admitted = await signOn(earlier);
    const { id } = admitted.body.me;
    const later = person({ email: earlier.email });
    expectRefused(await signOn(later), 'another identity');

    expect((await admin.delete(`/users/${id}/sso-link`)).body).toMatchObject({ hasSsoLink: false });

    expectProblem(await browserAfter(server.url, admitted).get('/me'), 401);
    expect(await meAfterSignOn(later)).toMatchObject({ id });
  });

  it('loses its password and keys if the link gives it more rights', async () => {
    await configure({ mappings: [{ value: 'ops', role: 'operator' }] });
    const { id, email, api } = await given.user('viewer', { password: PASSWORD });
    const browser = await signIn(server.url, email);

    expect(await meAfterSignOn(person({ email, groups: ['ops'] }))).toMatchObject({ id });

    for (const client of [api, browser]) expectProblem(await client.get('/me'), 401);
    expect(await admin.read(`/users/${id}`)).toMatchObject({ hasPassword: false });
  });

  it('stays out while it is disabled, linked or not', async () => {
    const linked = person();
    await admin.patch(`/users/${(await meAfterSignOn(linked)).id}`, { disabled: true });
    const { id, email } = await given.user('viewer', { disabled: true });

    for (const who of [linked, person({ email })]) expectRefused(await signOn(who), 'disabled');
    expect(await admin.read(`/users/${id}`)).toMatchObject({ hasSsoLink: false });
  });
});

it('turns passwords off for all but administrators, and only while it is on', async () => {
  const { email, api } = await given.user('member', { password: PASSWORD });
  const byPassword = await signIn(server.url, email);
  const byProvider = browserAfter(server.url, await signOn(person({ email })));
  const attempt = (fields: object) =>
    anonymous.post('/auth/sign-in', { email, password: PASSWORD, ...fields });

  await configure({ passwordsOff: true });

  expectRefused(await attempt({}), 'Sign in with Example ID', 'PASSWORDS_OFF');
  expectProblem(await attempt({ password: 'a wrong one' }), 401, 'WRONG_CREDENTIALS');
  const change = { currentPassword: PASSWORD, newPassword: PASSWORD };
  expectRefused(await api.post('/me/password', change), 'turned off', 'PASSWORDS_OFF');
  expectProblem(await byPassword.get('/me'), 401);
  expect((await byProvider.get('/me')).status).toBe(200);
  expect((await attempt({ email: FIRST.email })).status).toBe(200);

  await configure({ enabled: false });
  expect((await attempt({})).status).toBe(200);
});
