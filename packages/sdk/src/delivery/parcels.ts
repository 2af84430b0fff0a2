import { sessionPath } from '../http.ts';
import { SERVER_LIMITS } from '../wire.ts';

/** Something to tell the server about a session. */
export interface Parcel {
  kind: 'open' | 'events' | 'end';
  json: string;
  bytes: number;
}

export interface Batch {
  kind: Parcel['kind'];
  path: string;
  body: string;
  /** How many parcels it carries. */
  count: number;
}

/** Well below the server's limit, so that a batch passes a proxy and a slow line in time. */
const BATCH_BYTES = 900_000;

/** The request for the parcels at the head of a session's queue, which must not be empty. */
export function nextBatch(sessionId: string, queue: Parcel[]): Batch {
  const { kind, json } = queue[0]!;
  if (kind === 'open') return { kind, path: '/gateway/sessions', body: json, count: 1 };
  if (kind === 'end') return { kind, path: sessionPath(sessionId, kind), body: json, count: 1 };

  const events: string[] = [];
  let bytes = 0;
  for (const parcel of queue.slice(0, SERVER_LIMITS.reportedEvents)) {
    bytes += parcel.bytes;
    if (parcel.kind !== 'events' || (events.length > 0 && bytes > BATCH_BYTES)) break;
    events.push(parcel.json);
  }
  const body = `{"events":[${events.join(',')}]}`;
  return { kind, path: sessionPath(sessionId, kind), body, count: events.length };
}

export function allBatches(sessionId: string, queue: Parcel[]): Batch[] {
  const batches: Batch[] = [];
  for (let rest = queue; rest.length > 0; rest = rest.slice(batches.at(-1)!.count)) {
    batches.push(nextBatch(sessionId, rest));
  }
  return batches;
}
