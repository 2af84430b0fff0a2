import { describe, expect, it } from 'vitest';
import { readConfig } from './config.ts';

describe('readConfig', () => {
  it('listens on loopback by default, and takes a blank value as unset', () => {
    expect(readConfig({ PORT: ' ', DATABASE_URL: '' })).toMatchObject({
      host: '127.0.0.1',
      port: 4400,
      databaseUrl: undefined,
      trustedProxies: [],
    });
  });

  it('tidies what it is given', () => {
    const config = readConfig({
      SIGNALBOX_PUBLIC_URL: 'https://agents.example.com:8443/',
      SIGNALBOX_ALLOW_HOSTS: 'Wiki.Internal, 10.0.0.0/8,',
      SIGNALBOX_TRUST_PROXY: '::1,172.16.0.0/12',
    });

    expect(config).toMatchObject({
      publicUrl: 'https://agents.example.com:8443',
      allowHosts: ['wiki.internal', '10.0.0.0/8'],
      trustedProxies: ['::1', '172.16.0.0/12'],
    });
  });

  it.each(['api', 'worker'])('takes the role %s only with a Postgres', (role) => {
    const DATABASE_URL = 'postgres://localhost/signalbox';

    expect(readConfig({ SIGNALBOX_ROLE: role, DATABASE_URL })).toMatchObject({ role });
    expect(() => readConfig({ SIGNALBOX_ROLE: role })).toThrow(/embedded.*Set DATABASE_URL/);
  });

  it.each([
    ['PORT', '65536'],
    ['PORT', '44.5'],
    ['DATABASE_URL', 'mysql://localhost/signalbox'],
    ['DATABASE_URL', 'postgres://user:pass#word@localhost/signalbox'],
    ['SIGNALBOX_SECRET', 'x'.repeat(31)],
    ['SIGNALBOX_ADMIN_KEY', 'x'.repeat(31)],
    ['SIGNALBOX_ADMIN_KEY', 'with spaces '.repeat(4)],
    ['SIGNALBOX_PUBLIC_URL', 'agents.example.com'],
    ['SIGNALBOX_PUBLIC_URL', 'https://example.com/agents'],
    ['SIGNALBOX_ALLOW_HOSTS', 'http://wiki.internal'],
    ['SIGNALBOX_TRUST_PROXY', 'true'],
    ['SIGNALBOX_TRUST_PROXY', '0.0.0.0/0'],
    ['SIGNALBOX_METRICS_TOKEN', 'x'.repeat(31)],
    ['SIGNALBOX_ROLE', 'web'],
    ['SIGNALBOX_DRAIN_SECONDS', '-1'],
    ['SIGNALBOX_RATE_LIMIT', '0'],
    ['SIGNALBOX_DB_POOL_SIZE', '1'],
    ['SIGNALBOX_LOG_LEVEL', 'loud'],
  ])('names %s in one line when it is %s', (name, value) => {
    expect(() => readConfig({ [name]: value })).toThrow(new RegExp(`^${name} [^\n]+$`));
  });
});
