import type { SessionEvent, TokenDelta } from '@signalbox/contracts';
import type { DraftPiece } from './channels.ts';

const ENDS_A_DRAFT = new Set(['message.assistant', 'model.retried', 'run.finished']);

/** Turns pieces that may repeat, skip or come late into a draft that one viewer can append to. */
export class DraftReader {
  private draftId = '';
  private lengths = { text: 0, thinking: 0 };
  private lastEndingSeq = 0;

  saw(event: SessionEvent): void {
    if (ENDS_A_DRAFT.has(event.type)) this.lastEndingSeq = event.seq;
  }

  /** The part of the piece that is new to this viewer and follows on from what they have. */
  accept({ afterSeq, delta }: DraftPiece): TokenDelta | undefined {
    if (this.lastEndingSeq > afterSeq) return undefined;
    if (delta.draftId !== this.draftId) {
      this.draftId = delta.draftId;
      this.lengths = { text: 0, thinking: 0 };
    }

    const offset = this.lengths[delta.kind];
    const text = delta.offset > offset ? '' : delta.text.slice(offset - delta.offset);
    if (text === '') return undefined;
    this.lengths[delta.kind] += text.length;
    return { ...delta, offset, text };
  }
}
