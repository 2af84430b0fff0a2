import { isJsonObject, jsonToText, type Json, type SessionEvent } from '@signalbox/contracts';
import { wordsIn } from '../../platform/offline.ts';

export function foldedWords(text: string): string[] {
  // Most text is ASCII, whose words need no positions and no folding but of case.
  if (!/[^\0-\x7f]/.test(text)) return text.toLowerCase().match(/[a-z\d]{1,64}/g) ?? [];
  return Array.from(wordsIn(text), (word) => word.folded);
}

export function searchableText({ type, data }: SessionEvent): string {
  switch (type) {
    case 'message.system':
    case 'message.user':
      return data.text;
    case 'message.assistant':
      return flatten([data.text, data.thinking, data.error ?? null]);
    case 'tool.requested':
      return flatten([data.tool, data.arguments]);
    case 'step.started':
      return flatten([data.name, data.arguments]);
    case 'tool.finished':
    case 'step.finished':
      return flatten([data.error, data.output]);
    case 'span.finished':
      return flatten([data.name, data.input, data.error, data.output]);
    case 'approval.decided':
      return flatten([data.reason, data.note]);
    case 'approval.edited':
      return flatten([data.arguments, data.replacement?.output ?? null]);
    case 'approval.voted':
    case 'approval.reassigned':
      return data.note ?? '';
    case 'knowledge.retrieved':
      return data.query;
    case 'run.finished':
      return data.error ?? '';
    case 'session.terminated':
      return data.reason ?? '';
    case 'session.opened':
    case 'run.started':
    case 'memory.recalled':
    case 'message.superseded':
    case 'model.retried':
    case 'tool.started':
    case 'delegation.started':
    case 'delegation.spent':
    case 'delegation.held':
    case 'delegation.released':
    case 'delegation.paused':
    case 'delegation.finished':
    case 'approval.requested':
    case 'approval.escalated':
      break;
  }
  return '';
}

/** Not JSON text, in which the `n` of an escaped line break would join the next word. */
function flatten(value: Json): string {
  if (value === null) return '';
  if (Array.isArray(value)) return value.map((item) => flatten(item)).join(' ');
  if (!isJsonObject(value)) return jsonToText(value);
  return Object.entries(value)
    .map(([key, item]) => `${key}: ${flatten(item)}`)
    .join(', ');
}

export interface Term {
  /** They must follow one another. */
  words: string[];
  excluded: boolean;
}

/** Reads `refund "order 17" -cancelled`. */
export function parseSearch(search: string): Term[] {
  return Array.from(
    search.matchAll(/(-?)(?:["“]([^"”]*)["”]|(\S+))/g),
    ([, minus, quoted, bare]) => ({
      words: foldedWords(quoted ?? bare ?? ''),
      excluded: minus === '-',
    }),
  ).filter((term) => term.words.length > 0);
}
