import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Provider, type Configuration } from 'oidc-provider';

export const CLIENT = { clientId: 'signalbox', clientSecret: 'plain words, & a client secret' };

const LOGIN_PAGE = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
  <form><label>Account <input name="login"></label>
  <button>Continue</button> <button name="cancel" value="1">Cancel</button></form>`;

/** A real OpenID provider on loopback. `people` holds each account's claims by its subject. */
export async function startIdentityProvider(redirectUri: string, overrides: Configuration = {}) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const people = new Map<string, object>();
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });

  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: CLIENT.clientId,
        client_secret: CLIENT.clientSecret,
        redirect_uris: [redirectUri],
        id_token_signed_response_alg: 'ES256',
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['for tests'] },
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['name', 'groups'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_ctx, sub) => ({ accountId: sub, claims: () => ({ ...people.get(sub), sub }) }),
    // Its own pages load a font from the internet.
    features: { devInteractions: { enabled: false } },
    renderError(ctx, out) {
      ctx.body = out;
    },
    ...overrides,
  });

  const serve = provider.callback();
  server.on('request', (request, response) => {
    const isLogin = request.url!.startsWith('/interaction/');
    const handling = isLogin ? logIn(provider, request, response) : serve(request, response);
    handling.catch((error: Error) => response.destroy(error));
  });

  return {
    issuer,
    people,
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await server[Symbol.asyncDispose]();
    },
  };
}

async function logIn(provider: Provider, request: IncomingMessage, response: ServerResponse) {
  const form = new URL(request.url!, provider.issuer).searchParams;
  if (form.has('cancel')) {
    const refusal = { error: 'access_denied', error_description: 'The user cancelled' };
    return provider.interactionFinished(request, response, refusal);
  }
  const accountId = form.get('login');
  if (!accountId)
    return void response.writeHead(200, { 'content-type': 'text/html' }).end(LOGIN_PAGE);

  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId, clientId: String(params.client_id) });
  grant.addOIDCScope(String(params.scope));
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  return provider.interactionFinished(request, response, result);
}

/** Fills in the provider's page as a new browser would, and gives the query that it comes back with. */
export async function visitProvider(authorizationUrl: string, form: string): Promise<string> {
  let url = new URL(authorizationUrl);
  const { origin } = url;
  const cookies: string[] = [];

  while (url.origin === origin) {
    if (url.pathname.startsWith('/interaction/')) url.search = form;
    const answer = await fetch(url, {
      redirect: 'manual',
      headers: { cookie: cookies.join('; ') },
    });
    const [location, text] = [answer.headers.get('location'), await answer.text()];
    if (!location) throw new Error(`The provider answered ${answer.status}: ${text}`);
    cookies.unshift(...answer.headers.getSetCookie().map((cookie) => cookie.split(';')[0]!));
    url = new URL(location, url);
  }
  return url.search;
}
