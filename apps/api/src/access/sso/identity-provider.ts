import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import * as oidc from 'openid-client';
import { causesOf, errorMessage, Outbound, Problem, truncate } from '../../platform/index.ts';
import { isComplete, readIdentity, type Identity } from './identity.ts';
import { providerFailed, refused } from './refusals.ts';

/** Signalbox as the provider knows it. */
export interface Registration {
  issuer: string;
  clientId: string;
  clientSecret: string | undefined;
  scopes: string[];
  groupsClaim: string;
}

/** What ties a provider's answer to the browser that asked for it. */
export interface Challenge {
  state: string;
  nonce: string;
  codeVerifier: string;
  redirectUri: string;
}

const TIMEOUT_SECONDS = 10;
const MAX_RESPONSE_BYTES = 1024 * 1024;
const LONGEST_REASON = 300;

export function newChallenge(redirectUri: string): Challenge {
  return {
    state: oidc.randomState(),
    nonce: oidc.randomNonce(),
    codeVerifier: oidc.randomPKCECodeVerifier(),
    redirectUri,
  };
}

/** Speaks OpenID Connect. Sign-ins are rare, so nothing is cached and no key is ever stale. */
@Injectable()
export class IdentityProvider {
  constructor(private readonly outbound: Outbound) {}

  authorizationUrl(registration: Registration, challenge: Challenge): Promise<URL> {
    return this.withProvider(registration, async (provider) =>
      oidc.buildAuthorizationUrl(provider, {
        redirect_uri: challenge.redirectUri,
        scope: registration.scopes.join(' '),
        state: challenge.state,
        nonce: challenge.nonce,
        code_challenge: await oidc.calculatePKCECodeChallenge(challenge.codeVerifier),
        code_challenge_method: 'S256',
      }),
    );
  }

  /** Trades the code in `answer` for who the person is. */
  identify(
    registration: Registration,
    challenge: Challenge,
    answer: URLSearchParams,
  ): Promise<Identity> {
    return this.withProvider(registration, async (provider) => {
      const callback = new URL(`?${answer.toString()}`, challenge.redirectUri);
      const tokens = await oidc.authorizationCodeGrant(provider, callback, {
        expectedState: challenge.state,
        expectedNonce: challenge.nonce,
        pkceCodeVerifier: challenge.codeVerifier,
      });
      const idToken = tokens.claims();
      if (!idToken) throw providerFailed('The provider sent no ID token.');

      const { groupsClaim } = registration;
      const hasMore =
        provider.serverMetadata().userinfo_endpoint && !isComplete(idToken, groupsClaim);
      const userInfo = hasMore
        ? await oidc.fetchUserInfo(provider, tokens.access_token, idToken.sub)
        : {};
      return readIdentity(idToken, userInfo, groupsClaim);
    });
  }

  /** Offers a made-up code. A provider that objects only to the code has accepted the client. */
  assertAccepts(registration: Registration, challenge: Challenge): Promise<void> {
    return this.withProvider(registration, async (provider) => {
      try {
        await oidc.genericGrantRequest(provider, 'authorization_code', {
          code: challenge.state,
          code_verifier: challenge.codeVerifier,
          redirect_uri: challenge.redirectUri,
        });
      } catch (error) {
        if (!(error instanceof oidc.ResponseBodyError && error.error === 'invalid_grant'))
          throw error;
      }
    });
  }

  private async withProvider<Result>(
    { issuer, clientId, clientSecret }: Registration,
    work: (provider: oidc.Configuration) => Promise<Result>,
  ): Promise<Result> {
    const url = new URL(issuer);
    // oxlint-disable-next-line typescript/no-deprecated -- Marked only to stand out. Settings allow it for loopback alone.
    const plainHttp = url.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
    const provider = await oidc
      .discovery(url, clientId, undefined, authenticationWith(clientSecret), {
        [oidc.customFetch]: (target, request) => this.fetch(target, request),
        execute: [oidc.enableNonRepudiationChecks, ...plainHttp],
        timeout: TIMEOUT_SECONDS,
      })
      .catch((error: unknown) => {
        throw providerFailed(`No OpenID provider answered at ${issuer}: ${reasonOf(error)}`);
      });

    return work(provider).catch((error: unknown) => {
      throw explain(error);
    });
  }

  private async fetch(url: string, request: oidc.CustomFetchOptions): Promise<Response> {
    const { status, headers, body } = await this.outbound.send({
      method: request.method,
      url: new URL(url),
      trust: 'registered',
      headers: request.headers,
      body: request.body instanceof URLSearchParams ? request.body.toString() : undefined,
      signal: request.signal ?? AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
      maxResponseBytes: MAX_RESPONSE_BYTES,
      // It could lead from HTTPS to plain HTTP, where anyone on the way can swap the signing keys.
      beforeRedirect: (target) => Promise.reject(new Error(`it redirects to ${target.href}`)),
    });
    return new Response(await buffer(body), { status, headers });
  }
}

/** In the body where that is offered, because providers differ in how they decode the header. */
function authenticationWith(secret: string | undefined): oidc.ClientAuth {
  if (secret === undefined) return oidc.None();
  return (server, ...request) => {
    const takesBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    const method = takesBody ? oidc.ClientSecretPost(secret) : oidc.ClientSecretBasic(secret);
    return method(server, ...request);
  };
}

function explain(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof oidc.AuthorizationResponseError)
    return refused(`The provider did not sign you in: ${reasonOf(error)}`);
  if (error instanceof oidc.ResponseBodyError && error.error === 'invalid_client')
    return providerFailed("The provider does not accept Signalbox's client id and secret.");
  return providerFailed(`The exchange with the provider failed: ${reasonOf(error)}`);
}

function reasonOf(error: unknown): string {
  if (error instanceof oidc.AuthorizationResponseError || error instanceof oidc.ResponseBodyError) {
    const words = error.error_description
      ? `${error.error_description} (${error.error})`
      : error.error;
    return truncate(words, LONGEST_REASON);
  }
  const innermost = causesOf(error).at(-1);
  const status = innermost?.cause instanceof Response ? ` (status ${innermost.cause.status})` : '';
  return truncate(errorMessage(innermost ?? error), LONGEST_REASON) + status;
}
