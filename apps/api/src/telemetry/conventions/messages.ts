import type { Json } from '@signalbox/contracts';
import { at } from './attributes.ts';

export interface Message {
  role: string;
  text: string;
  thinking?: string;
}

export interface Prompt {
  text: string;
  /** The model has already replied to it, so an earlier call was the first to carry it. */
  isAnswered: boolean;
}

const USER_ROLES = new Set(['user', 'human']);
const MODEL_ROLES = new Set(['assistant', 'model', 'ai']);
const TEXT_PARTS = new Set<unknown>([undefined, 'text', 'input_text', 'output_text']);
const THINKING_PARTS = new Set<unknown>(['reasoning', 'thinking']);

/** Reads the common shapes: `parts` or `content`, the latter a text or a list of parts. */
export function readMessages(list: Json | undefined): Message[] {
  return (Array.isArray(list) ? list : []).flatMap((message) => {
    const role = at(message, 'role') ?? at(message, 'type');
    if (typeof role !== 'string') return [];
    const body = at(message, 'parts') ?? at(message, 'content') ?? at(message, 'data', 'content');
    const parts = Array.isArray(body) ? body : [body ?? null];
    const isThought = (part: Json) => THINKING_PARTS.has(at(part, 'type')) || at(part, 'thought');
    return {
      role,
      text: textOf(parts.filter((part) => TEXT_PARTS.has(at(part, 'type')) && !isThought(part))),
      thinking: textOf(parts.filter(isThought)),
    };
  });
}

/** A conversation's history comes with every call, so the last thing that the user said is the news. */
export function promptOf(messages: Message[]): Prompt | undefined {
  const index = messages.findLastIndex(({ role, text }) => USER_ROLES.has(role) && text !== '');
  if (index < 0) return undefined;
  const isAnswered = messages.slice(index).some(({ role }) => MODEL_ROLES.has(role));
  return { text: messages[index]!.text, isAnswered };
}

export function answerOf(messages: Message[]): { answer?: string; thinking?: string } {
  const replies = messages.filter(({ role }) => MODEL_ROLES.has(role));
  return {
    answer: joined(replies.map(({ text }) => text)) || undefined,
    thinking: joined(replies.map(({ thinking }) => thinking)) || undefined,
  };
}

export function joined(texts: (Json | undefined)[]): string {
  return texts.filter((text): text is string => typeof text === 'string' && text !== '').join('\n');
}

function textOf(parts: Json[]): string {
  return joined(parts.map((part) => at(part, 'text') ?? at(part, 'content') ?? part));
}
