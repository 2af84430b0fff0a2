import { isJsonObject, type Json, type Verification } from '@signalbox/contracts';
import type { z } from 'zod';
import { hashJson } from '../../platform/offline.ts';
import { isSignedBy, type Purpose } from '../checkpoints/signatures.ts';
import { ChainCheck } from '../verification/chain-check.ts';
import { Findings, type Place } from '../verification/findings.ts';
import {
  BULK_FORMAT,
  bulkEndSchema,
  EMPTY_DIGEST,
  exportedEventSchema,
  extendDigest,
  sessionExportSchema,
  type BulkEnd,
  type SessionExport,
} from './format.ts';

export interface ExportVerification extends Verification {
  sessions: number;
  /** The key that everything was checked against. */
  publicKey: string | undefined;
}

/** Checks the JSON documents of an export in turn: one session, or the lines of a bulk export. */
export class ExportCheck {
  private readonly findings = new Findings('file');
  private sessions = 0;
  private digest = EMPTY_DIGEST;
  private isBulk = false;
  private closed = false;

  /** Without a key to trust, the first one in the file is taken. */
  constructor(private publicKey: string | undefined) {}

  next(document: Json, line: number): void {
    if (this.closed) {
      this.malformed(`line ${line} comes after the closing line`);
    } else if (isJsonObject(document) && document.format === BULK_FORMAT) {
      const end = this.read(bulkEndSchema, document, line);
      if (end) this.checkEnd(end);
    } else {
      const session = this.read(sessionExportSchema, document, line);
      if (session) this.checkSession(session);
    }
  }

  malformed(fault: string): void {
    this.findings.report('MALFORMED', {}, fault);
  }

  finish(): ExportVerification {
    if (this.isBulk && !this.closed) {
      this.malformed('the closing line is missing, so the file was cut short');
    }
    const sawNothing = this.sessions === 0 && !this.closed && this.findings.result().valid;
    if (sawNothing) this.malformed('it is empty');
    return { ...this.findings.result(), sessions: this.sessions, publicKey: this.publicKey };
  }

  private checkSession({ session, events, seal }: SessionExport): void {
    const { sessionId } = seal;
    const chain = new ChainCheck(sessionId, this.findings);
    for (const given of events) {
      const event = exportedEventSchema.safeParse(given);
      if (event.success) chain.next(event.data);
      else chain.unreadable(faultOf(event.error));
    }
    chain.finish(seal);

    this.checkSignature('session-export', seal, { sessionId });
    if (hashJson(session) !== seal.sessionHash) {
      this.findings.report('SESSION_CHANGED', { sessionId }, 'its summary was changed');
    }
    for (const damage of seal.damage) {
      this.findings.report(
        'DAMAGED_AT_EXPORT',
        { sessionId },
        `already damaged when exported (${damage})`,
      );
    }
    this.sessions++;
    this.isBulk ||= seal.bulk || this.sessions > 1;
    this.digest = extendDigest(this.digest, seal);
  }

  private checkEnd(end: BulkEnd): void {
    this.closed = true;
    this.checkSignature('bulk-export', end, {});
    if (end.sessions === this.sessions && end.digest === this.digest) return;
    this.findings.report(
      'SESSION_MISSING',
      {},
      `sessions were removed, added or reordered: ${end.sessions} were exported and ${this.sessions} are here`,
    );
  }

  private checkSignature(
    purpose: Purpose,
    signed: { publicKey: string; signature: string },
    place: Place,
  ): void {
    const { signature, ...content } = signed;
    this.publicKey ??= content.publicKey;
    if (content.publicKey !== this.publicKey) {
      this.findings.report('UNTRUSTED_KEY', place, 'signed with a key other than the trusted one');
    } else if (!isSignedBy(this.publicKey, purpose, content, signature)) {
      this.findings.report('BAD_SIGNATURE', place, 'the signature does not match');
    }
  }

  private read<Parsed>(
    schema: z.ZodType<Parsed>,
    document: Json,
    line: number,
  ): Parsed | undefined {
    const parsed = schema.safeParse(document);
    if (!parsed.success)
      this.malformed(`line ${line} is not a Signalbox export (${faultOf(parsed.error)})`);
    return parsed.data;
  }
}

function faultOf({ issues: [issue] }: z.ZodError): string {
  return [issue?.path.join('.'), issue?.message].filter(Boolean).join(': ');
}
