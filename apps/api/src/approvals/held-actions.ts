import { Injectable } from '@nestjs/common';
import type { ApprovalContext, ApprovalKind, JsonObject } from '@signalbox/contracts';
import type { SessionWriter } from '../ledger/index.ts';
import { Slot, type Ctx, type TxCtx } from '../platform/index.ts';
import type { ApprovalRow } from './approval-rows.ts';

export interface HeldActionHandler {
  describe(
    ctx: Ctx,
    actionId: string,
  ): Promise<Pick<ApprovalContext, 'source' | 'inputSchema' | 'risks'>>;
  exactArguments(ctx: Ctx, actionId: string): Promise<JsonObject>;
  /** Checks them like a new call and stores them. Gives them with the sensitive ones masked. */
  replaceArguments(ctx: TxCtx, actionId: string, given: JsonObject): Promise<JsonObject>;
  /** Lets the action go on, or ends it, in the deciding transaction. */
  decided(ctx: TxCtx, session: SessionWriter, approval: ApprovalRow): Promise<void>;
}

/** What approvals need of the things that they hold. The folder that owns a kind fills it. */
@Injectable()
export class HeldActions {
  private readonly slots: Record<ApprovalKind, Slot<HeldActionHandler>> = {
    TOOL_CALL: new Slot('handler of held tool calls'),
    STEP: new Slot('handler of held workflow steps'),
  };

  fill(kind: ApprovalKind, handler: HeldActionHandler): void {
    this.slots[kind].fill(handler);
  }

  of({ kind }: ApprovalRow): HeldActionHandler {
    return this.slots[kind].get();
  }
}
