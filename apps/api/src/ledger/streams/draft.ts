import { randomUUID } from 'node:crypto';
import type { TokenDelta } from '@signalbox/contracts';
import type { Bus, Masker } from '../../platform/index.ts';
import { draftRequestsOf, draftsOf } from './channels.ts';

type Kind = TokenDelta['kind'];

export interface DraftPlace {
  sessionId: string;
  runId: string;
  afterSeq: number;
}

/** Small enough for one NOTIFY even if every character has to be escaped. */
const PIECES = /.{1,1000}/gsu;

/** Shows an answer to its viewers while the model writes it. Nothing here is stored. */
export class Draft implements Disposable {
  private readonly draftId = randomUUID();
  private readonly shown: Record<Kind, string> = { thinking: '', text: '' };
  /** What may still turn out to be the start of a secret. */
  private readonly heldBack: Record<Kind, string> = { thinking: '', text: '' };
  private readonly requests: Disposable;

  constructor(
    private readonly place: DraftPlace,
    private readonly bus: Bus,
    private readonly masker: Masker,
  ) {
    this.requests = bus.subscribe(draftRequestsOf(place.sessionId), () => {
      this.publish('thinking', 0, this.shown.thinking);
      this.publish('text', 0, this.shown.text);
    });
  }

  add(kind: Kind, text: string): void {
    const unsent = this.heldBack[kind] + text;
    const settled = this.masker.settledLength(unsent);
    this.heldBack[kind] = unsent.slice(settled);
    this.show(kind, unsent.slice(0, settled));
  }

  [Symbol.dispose](): void {
    this.show('thinking', this.heldBack.thinking);
    this.show('text', this.heldBack.text);
    this.requests[Symbol.dispose]();
  }

  private show(kind: Kind, text: string): void {
    const masked = this.masker.maskText(text);
    this.publish(kind, this.shown[kind].length, masked);
    this.shown[kind] += masked;
  }

  private publish(kind: Kind, from: number, text: string): void {
    const { sessionId, runId, afterSeq } = this.place;
    for (const piece of text.matchAll(PIECES)) {
      const delta = {
        runId,
        draftId: this.draftId,
        kind,
        offset: from + piece.index,
        text: piece[0],
      };
      this.bus.publish(draftsOf(sessionId), { afterSeq, delta });
    }
  }
}
