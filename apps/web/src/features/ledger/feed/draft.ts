import type { SessionEvent, TokenDelta } from '@signalbox/contracts';

/** The answer that a model is still writing. */
export interface Draft {
  id: string;
  text: string;
  thinking: string;
}

/** A new connection sends the draft again from its start, so a piece may cover known text. */
export function applyToken(draft: Draft | null, delta: TokenDelta): Draft {
  const current =
    draft?.id === delta.draftId ? draft : { id: delta.draftId, text: '', thinking: '' };
  const known = current[delta.kind];
  if (delta.offset > known.length) return current;

  return { ...current, [delta.kind]: known + delta.text.slice(known.length - delta.offset) };
}

/** After such an event the draft has been stored, or was abandoned. */
export function endsDraft({ type }: SessionEvent): boolean {
  return type === 'message.assistant' || type === 'model.retried' || type === 'run.finished';
}
