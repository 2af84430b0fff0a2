import type { Json } from '@signalbox/contracts';
import { readAiSdk } from './ai-sdk.ts';
import { Attributes } from './attributes.ts';
import { readGenAi } from './gen-ai.ts';
import { readGoogleAdk } from './google-adk.ts';
import { readOpenInference } from './open-inference.ts';
import { readOpenLlmetry } from './open-llmetry.ts';
import type { Convention, Reading } from './reading.ts';

/** The AI SDK comes first because its copy of the counts under `gen_ai.*` leaves out the cache. */
const CONVENTIONS: Convention[] = [
  readAiSdk,
  readOpenInference,
  readGenAi,
  readOpenLlmetry,
  readGoogleAdk,
];

/** Each field comes from the first convention that has it. Without a `kind`, the span is not about AI. */
export function interpret(values: ReadonlyMap<string, Json>): Reading {
  const attributes = new Attributes(values);
  const fields = CONVENTIONS.toReversed()
    .flatMap((read) => Object.entries(read(attributes)))
    .filter(([, value]) => value !== undefined);
  const reading: Reading = Object.fromEntries(fields);

  const namesModelCall = reading.figures !== undefined || reading.model !== undefined;
  return { ...reading, kind: reading.kind ?? (namesModelCall ? 'MODEL' : undefined) };
}
