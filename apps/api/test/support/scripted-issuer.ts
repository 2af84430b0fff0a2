import { generateKeyPairSync, sign, type KeyObject } from 'node:crypto';
import { browserAfter } from './browser.ts';
import { Client } from './client.ts';
import { sendJson } from './loopback.ts';
import type { ToolServer } from './tool-server.ts';

export function newSigningKey() {
  return generateKeyPairSync('ec', { namedCurve: 'P-256' });
}

/** An issuer that hands out any ID token it is told to, as a real provider would not. */
export function scriptedIssuer(tools: ToolServer) {
  const issuer = `${tools.url}/issuer`;
  const settings = { enabled: true, issuer, clientId: 'scripted', clientSecret: null };
  const { publicKey, privateKey } = newSigningKey();

  tools.route('issuer', ({ url, body }, response) => {
    if (url.endsWith('/keys'))
      return sendJson(response, { keys: [publicKey.export({ format: 'jwk' })] });
    if (url.endsWith('/token')) {
      const code = new URLSearchParams(body).get('code');
      return sendJson(response, { id_token: code, access_token: 'unused', token_type: 'Bearer' });
    }
    return sendJson(response, {
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
      id_token_signing_alg_values_supported: ['ES256'],
    });
  });

  /** Begins a sign-in, and gives the browser and the body with which to finish it. */
  async function vouchFor(baseUrl: string, claims: object, key = privateKey) {
    const started = await new Client(baseUrl).post('/auth/sso/start', {});
    const { state, nonce } = Object.fromEntries(new URL(started.body.url).searchParams);
    const iat = Math.floor(Date.now() / 1000);
    const usual = { iss: issuer, aud: settings.clientId, nonce, iat, exp: iat + 3600 };
    const query = `state=${state}&code=${jwtOf({ ...usual, ...claims }, key)}`;
    return { api: browserAfter(baseUrl, started), body: { query } };
  }

  return { settings, vouchFor };
}

function jwtOf(claims: object, key: KeyObject): string {
  const signed = [{ alg: 'ES256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  const signature = sign('sha256', Buffer.from(signed), { key, dsaEncoding: 'ieee-p1363' });
  return `${signed}.${signature.toString('base64url')}`;
}
