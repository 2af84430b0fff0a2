import type { Json, JsonObject } from '@signalbox/contracts';
import type { Masker } from '../../platform/index.ts';

/** Our own identifiers. One that happened to look like a key must still refer to its row. */
const NEVER_MASKED = new Set([
  'id',
  'agentId',
  'userId',
  'runId',
  'parentRunId',
  'parentSessionId',
  'childSessionId',
  'stepRunId',
  'key',
  'scheduleId',
  'scheduleRunId',
  'actionId',
  'approvalId',
  'toolId',
  'groupId',
  'labels',
  'origin',
  'status',
]);

export interface MaskedData {
  data: JsonObject;
  /** The fields that masking changed, as they were but for Signalbox's own credentials. */
  originals: JsonObject;
}

/** An event can never be taken back, so its secrets go before it is written. */
export function maskEventData(masker: Masker, given: object): MaskedData {
  const data: JsonObject = {};
  const originals: JsonObject = {};

  for (const [field, value] of Object.entries(given) as [string, Json][]) {
    if (!mayHoldText(value) || NEVER_MASKED.has(field)) {
      data[field] = value;
      continue;
    }
    const scrubbed = masker.scrub(value);
    data[field] = masker.mask(scrubbed);
    if (data[field] !== scrubbed) originals[field] = scrubbed;
  }
  return { data, originals };
}

function mayHoldText(value: Json): boolean {
  return typeof value === 'string' || (typeof value === 'object' && value !== null);
}
