import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { damaged, unlessRefused } from '../../../test/support/damage.ts';
import { refusalOf } from '../outbound/address-rule.ts';
import { StartupError } from '../startup-error.ts';
import { readConfig } from './config.ts';

const SETTINGS = {
  PORT: '4400',
  DATABASE_URL: 'postgres://user:password@db.example:5432/signalbox',
  SIGNALBOX_PUBLIC_URL: 'https://agents.example:8443',
  SIGNALBOX_ALLOW_HOSTS: '10.0.0.0/8,fd00::/8,wiki.example,192.168.0.1',
  SIGNALBOX_TRUST_PROXY: '10.0.0.0/8,::1',
  SIGNALBOX_MCP_COMMANDS: '[{"command": "npx", "args": ["a"], "env": ["KEY"]}]',
};

it('refuses a mistyped setting at the start, or can work with it later', async () => {
  const mistyped = Object.entries(SETTINGS).map(([name, value]) =>
    damaged(value).map((bytes) => ({ [name]: bytes.toString() })),
  );
  await fc.assert(
    fc.property(fc.oneof(...mistyped), async (environment) => {
      const config = await unlessRefused(StartupError, () => readConfig(environment));
      if (!config) return;

      const unlisted = { hostname: 'other.example', address: '::1' };
      expect(() => refusalOf(unlisted, 'untrusted', config.allowHosts)).not.toThrow();
      expect(new URL(`${config.publicUrl ?? 'http://localhost'}/a`).pathname).toBe('/a');
      expect(config.port).toBeLessThan(2 ** 16);
    }),
  );
});
