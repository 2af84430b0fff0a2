import type { Json } from '@signalbox/contracts';
import { mapJson, mapStrings } from '../json/walk.ts';
import { repairText } from '../text.ts';
import { isSecretField, MASK, maskShapes, mayBecomeShape } from './shapes.ts';

/** Anything shorter is more likely an ordinary word, or a placeholder such as "ollama". */
const MIN_SECRET_LENGTH = 8;
/** Longer than any credential or private key. */
const MAX_HELD_BACK = 8192;

/** Keeps secrets out of what is stored or shown. */
export class Masker {
  /** Longest first, so that a secret which contains another is masked whole. */
  private known: string[] = [];

  /** From now on this server masks the value wherever it appears. */
  remember(secret: string | undefined): void {
    if (!secret || secret.length < MIN_SECRET_LENGTH || this.known.includes(secret)) return;
    this.known = [...this.known, secret].toSorted((a, b) => b.length - a.length);
  }

  /** Makes a value storable and removes Signalbox's own credentials, which not even a model sees. */
  scrub(value: Json): Json {
    return mapStrings(value, (text) => this.scrubText(text));
  }

  /** Also hides what merely looks like a secret, by its shape or by the name of its field. */
  mask(value: Json): Json {
    return mapJson(value, {
      key: (key) => this.maskText(key),
      value: (scalar, field) =>
        typeof scalar === 'string' ? this.maskField(field, scalar) : scalar,
    });
  }

  maskField(name: string, text: string): string {
    return text !== '' && isSecretField(name) ? MASK : this.maskText(text);
  }

  maskText(text: string): string {
    return maskShapes(this.scrubText(text));
  }

  /** How much of an unfinished text can be masked now, whatever comes after it. */
  settledLength(text: string): number {
    for (let cut = Math.max(0, text.length - MAX_HELD_BACK); cut < text.length; cut++) {
      if (this.mayBecomeSecret(text, cut) && !this.isInsideSecret(text, cut)) return cut;
    }
    const endsInHalfPair = /[\uD800-\uDBFF]$/.test(text.slice(-1));
    return endsInHalfPair ? text.length - 1 : text.length;
  }

  private mayBecomeSecret(text: string, start: number): boolean {
    const tail = text.slice(start);
    const beginsKnown = this.known.some(
      (secret) => secret.length > tail.length && secret.startsWith(tail),
    );
    return beginsKnown || mayBecomeShape(tail, { startsWord: !/\w/.test(text[start - 1] ?? '') });
  }

  /** The end of one secret can look like the start of another, and a cut there would expose it. */
  private isInsideSecret(text: string, cut: number): boolean {
    return (
      this.maskText(text.slice(0, cut)) + this.maskText(text.slice(cut)) !== this.maskText(text)
    );
  }

  private scrubText(text: string): string {
    let rest = repairText(text);
    for (const secret of this.known)
      if (rest.includes(secret)) rest = rest.replaceAll(secret, MASK);
    return rest;
  }
}
