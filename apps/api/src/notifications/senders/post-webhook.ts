import { responseText, type Outbound, type OutboundRequest } from '../../platform/index.ts';

export class NotAcceptedError extends Error {
  constructor(readonly status: number) {
    super(`The receiver answered ${status}`);
  }
}

/** Posts a JSON body, and throws unless the receiver accepts it. */
export async function postWebhook(
  outbound: Outbound,
  request: Omit<OutboundRequest, 'method'>,
): Promise<void> {
  const response = await outbound.send({
    ...request,
    method: 'POST',
    headers: { 'content-type': 'application/json', ...request.headers },
  });
  // Only the status counts. The body is read to free the connection.
  await responseText(response).catch(() => undefined);
  if (response.status >= 300) throw new NotAcceptedError(response.status);
}
