import { setImmediate as letOthersRun } from 'node:timers/promises';
import { describeBytes, invalid, Problem, repairText, truncate } from '../platform/index.ts';
import type { Encoding, ExportResponse, WireSpan } from './otlp/encoding.ts';
import { claimedIdOf, readSpan } from './otlp/span.ts';
import { digest, type Digest } from './traces/digest.ts';

const TURN_MS = 10;
/** A span is decoded in one go, and other requests wait for that. */
const MAX_SPAN_BYTES = 16 * 1024 * 1024;
const SPAN_TOO_LARGE = `It is larger than the limit of ${describeBytes(MAX_SPAN_BYTES)}.`;
/** Exporters limit the size of the answer that they read. */
const MAX_NAMED = 1000;

/** The spans that can be recorded, and the answer that names the others. */
export async function digestRequest(
  encoding: Encoding,
  body: Buffer,
): Promise<{ digests: Digest[]; response: ExportResponse }> {
  const digests: Digest[] = [];
  const refusals: string[] = [];
  const spans = await encoding.split(body);
  let turnEnds = performance.now() + TURN_MS;

  for (const [index, bytes] of spans.entries()) {
    let wire: WireSpan | undefined;
    try {
      if (bytes.length > MAX_SPAN_BYTES) throw invalid('', SPAN_TOO_LARGE);
      wire = encoding.decodeSpan(bytes);
      digests.push(digest(readSpan(wire), bytes.length));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const id = wire && claimedIdOf(wire);
      const name = id === undefined ? '' : ` (${truncate(id, 40)})`;
      refusals.push(`Span ${index + 1}${name}: ${truncate(error.message, 400)}`);
    }
    if (performance.now() > turnEnds) {
      await letOthersRun();
      turnEnds = performance.now() + TURN_MS;
    }
  }
  return { digests, response: responseTo(refusals) };
}

function responseTo(refusals: string[]): ExportResponse {
  if (refusals.length === 0) return {};
  const lines = refusals.slice(0, MAX_NAMED);
  if (refusals.length > MAX_NAMED) lines.push(`And ${refusals.length - MAX_NAMED} more.`);
  const errorMessage = repairText(lines.join('\n'));
  return { partialSuccess: { rejectedSpans: String(refusals.length), errorMessage } };
}
