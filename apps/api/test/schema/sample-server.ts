import { sendJson, startLoopback, type Loopback } from '../support/loopback.ts';
import { operationsOf } from '../support/operations.ts';
import { sampleCalls, type Sample } from '../support/sample-calls.ts';
import type { startSignalbox } from '../support/signalbox.ts';
import { protocolCalls } from './protocol-calls.ts';

type Signalbox = Awaited<ReturnType<typeof startSignalbox>>;

/** Answers an operation's label, such as `GET /api/v1/tools/{id}`, with a valid call on new rows. */
export async function startSampleServer(signalbox: Signalbox, document: object): Promise<Loopback> {
  const { admin } = signalbox;
  const sampleOf = await sampleCalls(signalbox);
  const calls = await protocolCalls(admin);
  for (const operation of operationsOf(document)) {
    calls[`${operation.method} /api/v1${operation.path}`] = () => sampleOf(operation);
  }
  const releaseBrakes = await brakeReleaser(signalbox);

  let lastLabel = '';
  return startLoopback(async ({ body: label }, response) => {
    try {
      if (label !== lastLabel) await releaseBrakes();
      lastLabel = label;
      const sample = await calls[label]?.();
      sendJson(response, await forHooks({ api: admin, ...sample }));
    } catch (error) {
      sendJson(response, String(error), 500);
    }
  });
}

/** One operation's cases can stop the runs and sign-ins of the next, or leave work that slows them. */
async function brakeReleaser({ admin }: Signalbox): Promise<() => Promise<void>> {
  const settings = await admin.read('/settings');
  return async () => {
    await admin.delete('/emergency-stop');
    await admin.patch('/settings', settings);
    await admin.patch('/sso', { passwordsOff: false });
    for (const list of ['/budgets', '/rules', '/schedules', '/siem-streams']) {
      for (const { id } of await admin.readAll(list)) await admin.delete(`${list}/${id}`);
    }
  };
}

/** The body goes both as its bytes, and as the fields that generated ones are mixed with. */
async function forHooks({ api, path = {}, query, headers, body }: Sample): Promise<object> {
  const isJson = body?.constructor === Object;
  const encoded = isJson ? Response.json(body) : new Response(body as BodyInit | undefined);
  const { 'content-type': type = encoded.headers.get('content-type'), ...others } = headers ?? {};
  const formTexts = body instanceof FormData ? [...body].filter(([name]) => name !== 'file') : [];
  return {
    path,
    query: Object.fromEntries(new URLSearchParams(query)),
    headers: { ...api!.headers, ...others },
    type,
    bytes: Buffer.from(await encoded.arrayBuffer()).toString('base64'),
    fields: isJson ? body : Object.fromEntries(formTexts),
  };
}
