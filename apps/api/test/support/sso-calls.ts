import type { Client } from './client.ts';
import type { Given } from './given.ts';
import type { Sample } from './sample-calls.ts';
import { scriptedIssuer } from './scripted-issuer.ts';
import type { ToolServer } from './tool-server.ts';

/** Valid calls of the routes for single sign-on. Each first undoes what an earlier one stored. */
export async function ssoCalls(admin: Client, given: Given, tools: ToolServer) {
  const issuer = scriptedIssuer(tools);
  const { id: userId } = await given.user('viewer');
  const body = {
    ...issuer.settings,
    scopes: ['openid'],
    emailDomains: [],
    mappings: [{ value: 'staff', role: 'member' }],
    defaultRole: 'viewer',
    passwordsOff: false,
  };
  const onceSetUp = (sample: () => Sample | Promise<Sample>) => async () => {
    await admin.patch('/sso', body);
    return sample();
  };

  const calls: Record<string, () => Sample | Promise<Sample>> = {
    'PATCH /sso': onceSetUp(() => ({ body })),
    'POST /sso/test': onceSetUp(() => ({})),
    'POST /auth/sso/start': onceSetUp(() => ({ body: { next: '/agents' } })),
    'POST /auth/sso/finish': onceSetUp(() =>
      issuer.vouchFor(admin.baseUrl, { sub: 'sample', email: 'vouched@example.com' }),
    ),
    'DELETE /users/{id}/sso-link': () => ({ path: { id: userId } }),
  };
  return calls;
}
