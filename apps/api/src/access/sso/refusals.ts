import { Problem } from '../../platform/index.ts';

/** The provider vouched for someone whom Signalbox does not let in. The sign-in page shows `detail`. */
export function refused(detail: string): Problem {
  return new Problem(403, 'SSO_REFUSED', detail);
}

/** Not a 502, whose body many proxies replace with a page of their own. */
export function providerFailed(detail: string): Problem {
  return new Problem(424, 'SSO_PROVIDER_FAILED', detail);
}
