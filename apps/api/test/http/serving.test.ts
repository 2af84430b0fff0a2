import { describe, expect, it } from 'vitest';
import { expectProblem } from '../support/problems.ts';
import { sendRaw } from '../support/raw-http.ts';
import { signalboxForFile, startSignalbox } from '../support/signalbox.ts';

const { server, admin } = await signalboxForFile();

describe('a page', () => {
  it.each(['/', '/index.html', '/sessions/a.b'])('at %s has a strict policy', async (path) => {
    const load = async () => (await fetch(server.url + path)).headers;
    const headers = await load();
    const policy = headers.get('content-security-policy')!;

    expect(policy.split('; ')).toEqual(
      expect.arrayContaining([
        "default-src 'self'",
        "script-src 'self'",
        "base-uri 'none'",
        "frame-ancestors 'none'",
      ]),
    );
    expect(policy).not.toMatch(/unsafe|\*|https?:/);
    expect((await load()).get('content-security-policy'), 'the nonce').not.toBe(policy);
    expect(headers.get('x-content-type-options')).toBe('nosniff');
  });

  it.each([
    '/assets/missing.js',
    '/assets/../../../package.json',
    '/assets/..%2F..%2F..%2Fpackage.json',
    '/api',
    '/api/v2/me',
    '/mcp/other',
  ])('is not what %s gets, nor is any other file', async (path) => {
    const answer = await sendRaw(server.url, [`GET ${path} HTTP/1.1`]);

    expect([403, 404]).toContain(answer.status);
    expectProblem(answer, answer.status);
  });
});

describe('the API', () => {
  it('lets no answer be cached or rendered', async () => {
    const { headers } = await admin.get('/me');

    expect(headers.get('cache-control')).toBe('no-store');
    expect(headers.get('content-security-policy')).toContain("default-src 'none'");
  });

  it('is the same under /api, and as closed', async () => {
    const viaAlias = await fetch(`${server.url}/api/users?size=1`, { headers: admin.headers });

    expect(await viaAlias.json()).toEqual(await admin.read('/users?size=1'));
    expect((await fetch(`${server.url}/api/users`)).status).toBe(401);
  });

  it('answers HEAD on a stream, rather than hold it open', async () => {
    expect((await admin.send('HEAD', '/live')).status).toBe(200);
  });
});

describe('the rate limit', () => {
  it('lets a burst of 1,000 requests pass by default', async () => {
    const statuses = new Set<number>();
    const sendTwenty = async () => {
      for (let n = 0; n < 20; n++) statuses.add((await admin.get('/me')).status);
    };

    await Promise.all(Array.from({ length: 50 }, sendTwenty));

    expect([...statuses]).toEqual([200]);
  });

  it('holds for each key, and for strangers by their address', async () => {
    await using limited = await startSignalbox({ SIGNALBOX_RATE_LIMIT: '5' });
    const { api } = await limited.given.user('viewer');
    for (let n = 0; n < 5; n++) {
      expectProblem(await api.get('/users'), 403);
      expectProblem(await api.withKey(`guess-${n}`).get('/me'), 401);
    }

    const refused = await api.get('/me');

    expect(expectProblem(refused, 429, 'RATE_LIMITED').detail).toContain('5 requests a minute');
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expectProblem(await api.withKey('another-guess').get('/me'), 429);
    expectProblem(
      await limited.anonymous.get('/auth/state', { 'x-forwarded-for': '192.0.2.1' }),
      429,
    );
    expect((await limited.admin.get('/me')).status).toBe(200);
    expect((await fetch(`${limited.server.url}/readyz`)).status).toBe(200);
  });
});
