import { reportSchema, type Report, type ReportedSpan } from '@signalbox/contracts';
import { invalidFields } from '../../platform/index.ts';
import { interpret } from '../conventions/interpret.ts';
import type { Prompt } from '../conventions/messages.ts';
import type { Reading } from '../conventions/reading.ts';
import { usageOf } from '../conventions/usage.ts';
import type { Span } from '../otlp/span.ts';
import { CLAIM, type Arrival } from './counting.ts';
import { storableJson, storableName, storableText } from './storable.ts';

export type ModelReport = Extract<Report, { type: 'model' }>;
type StepReport = Extract<Report, { type: 'tool' | 'span' }>;

/** All that is kept of a span, checked and ready for the ledger. */
export interface Digest extends Arrival {
  traceId: string;
  isRoot: boolean;
  /** For ordering only. */
  start: number;
  end: number;
  /** Its size as it was sent. */
  bytes: number;
  error: string | null;
  conversationId?: string;
  prompt?: Prompt;
  /** It says that it is a model call, and does not merely carry usage as an agent's span may. */
  isModel: boolean;
  /** For as long as it counts as a model call. */
  call?: ModelReport;
  /** The span as anything else. */
  step?: StepReport;
}

const MAX_DURATION_MS = 2_000_000_000;
const CONVERSATION_ID_CHARACTERS = 2000;
const ERROR_CHARACTERS = 10_000;

export function callReportId(traceId: string, spanId: string): string {
  return `${traceId}:${spanId}:call`;
}

/** Throws a `Problem` if the span cannot be recorded. */
export function digest(span: Span, bytes: number): Digest {
  const reading = interpret(span.attributes);
  const { kind, conversationId } = reading;
  const error = span.error && storableText(span.error, ERROR_CHARACTERS);
  const call =
    kind === 'MODEL' || reading.figures ? callOf({ ...span, error }, reading) : undefined;
  const claim = call?.usage ? CLAIM.usage : kind === 'MODEL' ? CLAIM.call : CLAIM.none;
  const prompt = promptOf(span, reading);

  return {
    traceId: span.traceId,
    spanId: span.spanId,
    parentId: span.parentId,
    isRoot: span.isRoot,
    start: span.start ?? span.end ?? 0,
    end: span.end ?? span.start ?? 0,
    bytes,
    error,
    conversationId: conversationId && storableText(conversationId, CONVERSATION_ID_CHARACTERS),
    prompt: prompt && { ...prompt, text: storableText(prompt.text) },
    claim,
    isRecorded: kind !== undefined,
    isModel: kind === 'MODEL',
    call: call && checked(call),
    step: kind && checked(stepOf({ ...span, error }, reading)),
  };
}

/** A tool's arguments may look like a conversation, but no user typed them. */
function promptOf({ isRoot }: Span, { kind, prompt, input }: Reading): Prompt | undefined {
  if (kind !== 'MODEL' && kind !== 'AGENT' && kind !== 'CHAIN') return undefined;
  const isPlainRequest = isRoot && kind !== 'MODEL' && typeof input === 'string';
  return prompt ?? (isPlainRequest ? { text: input, isAnswered: false } : undefined);
}

function callOf(span: Span, reading: Reading): ModelReport {
  const { figures, answer, thinking } = reading;
  const usage = figures && usageOf(figures);
  const raw = storableJson(figures?.raw);
  const place = placeOf(span, reading);

  return {
    id: callReportId(span.traceId, span.spanId),
    type: 'model',
    model: storableName(reading.model),
    provider: storableName(reading.provider),
    text: answer && storableText(answer),
    thinking: thinking && storableText(thinking),
    finishReason: storableName(reading.finishReason),
    usage: usage && { ...usage, raw },
    span: raw && !usage ? { ...place, metadata: { ...place.metadata, unusableUsage: raw } } : place,
    ...outcomeOf(span),
  };
}

function stepOf(span: Span, reading: Reading): StepReport {
  const { kind = 'CUSTOM', prompt, answer } = reading;
  const name = storableName(span.name) ?? 'unnamed';
  const shared = {
    id: `${span.traceId}:${span.spanId}`,
    span: placeOf(span, reading),
    ...outcomeOf(span),
  };

  if (kind === 'TOOL') {
    return {
      ...shared,
      type: 'tool',
      tool: storableName(reading.tool) ?? name,
      callId: storableName(reading.callId),
      input: storableJson(reading.input),
      output: storableJson(reading.output),
    };
  }
  return {
    ...shared,
    type: 'span',
    // A model's span that does not count as a call only wraps the one that does.
    kind: kind === 'MODEL' ? 'CHAIN' : kind,
    name,
    input: storableJson(prompt?.text ?? reading.input),
    output: storableJson(answer ?? reading.output),
  };
}

function placeOf({ traceId, spanId, parentId, start }: Span, reading: Reading): ReportedSpan {
  return {
    id: spanId,
    parentId,
    startedAt: start === null ? null : new Date(start / 1000).toISOString(),
    agentName: storableName(reading.agentName) ?? null,
    metadata: { traceId },
  };
}

function outcomeOf({ start, end, error }: Span): Pick<ModelReport, 'error' | 'durationMs'> {
  const ms = start === null || end === null ? -1 : (end - start) / 1000;
  return { error, durationMs: ms >= 0 && ms <= MAX_DURATION_MS ? ms : null };
}

function checked<Checked extends Report>(report: Checked): Checked {
  const { error } = reportSchema.safeParse(report);
  if (!error) return report;
  throw invalidFields(error.issues.map(({ path, message }) => ({ path: path.join('.'), message })));
}
