import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { TxCtx } from './context.ts';
import { Slot } from './slot.ts';

export interface AuditEntry {
  /** `subject.verb`, such as `tool.updated`. */
  type: string;
  id: string;
  name: string;
  details: object;
}

type AuditSink = (ctx: TxCtx, entry: AuditEntry) => void;

/** A resource as the API shows it, which never includes a credential. */
interface Resource {
  id: string;
  name: string;
}

/** Records administrative changes in the transaction that makes them. */
@Injectable()
export class Audit {
  readonly sink = new Slot<AuditSink>('audit sink');

  record(ctx: TxCtx, type: string, subject: Resource, details: object = {}): void {
    this.sink.get()(ctx, { type, id: subject.id, name: subject.name, details });
  }

  created(ctx: TxCtx, kind: string, resource: Resource): void {
    const values = Object.entries(resource).filter(
      ([field]) => !['id', 'createdAt'].includes(field),
    );
    this.record(ctx, `${kind}.created`, resource, Object.fromEntries(values));
  }

  /** `unseen` tells of changes that the resource does not show, such as a replaced credential. */
  updated(
    ctx: TxCtx,
    kind: string,
    change: { before: Resource; after: Resource; unseen?: object },
  ): void {
    const before = new Map<string, unknown>(Object.entries(change.before));
    const changed = Object.entries(change.after)
      .filter(([field, value]: [string, unknown]) => !isDeepStrictEqual(before.get(field), value))
      .map(
        ([field, value]: [string, unknown]) =>
          [field, { from: before.get(field), to: value }] as const,
      );

    const details = { ...Object.fromEntries(changed), ...change.unseen };
    if (Object.keys(details).length > 0) this.record(ctx, `${kind}.updated`, change.after, details);
  }

  deleted(ctx: TxCtx, kind: string, resource: Resource): void {
    this.record(ctx, `${kind}.deleted`, resource);
  }
}
