import type { JsonObject, RequestPreview, ToolEndpoint } from '@signalbox/contracts';
import { MASK } from '../platform/index.ts';
import { withStored } from './http-headers.ts';
import { planRequest } from './http-request.ts';

/** The request as the executor builds it, from masks in place of the stored values. */
export function previewRequest(http: ToolEndpoint, given: JsonObject): RequestPreview | null {
  const plan = planRequest(http, given);
  if (!plan.ok) return null;

  const masks = Object.fromEntries(http.headerNames.map((name) => [name, MASK]));
  const { url, headers } = withStored(plan, masks);
  return {
    method: http.method,
    url: url.href.replaceAll(encodeURIComponent(MASK), MASK),
    headers: { ...headers, 'idempotency-key': "[the call's id]" },
    body: plan.body ?? null,
  };
}
