import { Injectable } from '@nestjs/common';
import type { TxCtx } from './context.ts';
import { conflict } from './problem.ts';

type Referenced =
  | 'group'
  | 'role'
  | 'provider'
  | 'tool'
  | 'agent'
  | 'workflow'
  | 'channel'
  | 'collection'
  | 'suite';

/** Describes each thing that uses the resource, such as `the agent "Refunds"`. */
type FindUsers = (ctx: TxCtx, key: string) => Promise<string[]>;

const NAMED_IN_MESSAGE = 10;

/** The "in use by" checks: later folders say here how they depend on earlier ones. */
@Injectable()
export class References {
  private readonly finders: { kind: Referenced; find: FindUsers }[] = [];

  declare(kind: Referenced, find: FindUsers): void {
    this.finders.push({ kind, find });
  }

  /** Lock the resource's row first, so that nothing starts to use it meanwhile. */
  async assertUnused(ctx: TxCtx, kind: Referenced, key: string): Promise<void> {
    const users: string[] = [];
    for (const finder of this.finders) {
      if (finder.kind === kind) users.push(...(await finder.find(ctx, key)));
    }
    if (users.length === 0) return;

    const named = users.slice(0, NAMED_IN_MESSAGE).join(', ');
    const more = users.length > NAMED_IN_MESSAGE ? ' and more' : '';
    // A tool may go as one of many, and its key is its name.
    const subject = kind === 'tool' ? `The tool ${key}` : `This ${kind}`;
    throw conflict('IN_USE', `${subject} is in use by ${named}${more}.`);
  }
}
