import type { Json, SpanKind } from '@signalbox/contracts';
import type { Attributes } from './attributes.ts';
import type { Prompt } from './messages.ts';
import type { Figures } from './usage.ts';

export type Kind = 'MODEL' | 'TOOL' | SpanKind;

/** What one convention makes of a span. A span may mix several. */
export interface Reading {
  kind?: Kind;
  conversationId?: string;
  agentName?: string;
  prompt?: Prompt;
  input?: Json;
  output?: Json;

  model?: string;
  provider?: string;
  figures?: Figures;
  answer?: string;
  thinking?: string;
  finishReason?: string;

  tool?: string;
  callId?: string;
}

export type Convention = (attributes: Attributes) => Reading;

/** Nothing without a name, and CUSTOM for one that the table does not have. */
export function kindFrom(table: Record<string, Kind>, name: string | undefined): Kind | undefined {
  if (name === undefined) return undefined;
  const key = name.toLowerCase();
  return Object.hasOwn(table, key) ? table[key] : 'CUSTOM';
}
