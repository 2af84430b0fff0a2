import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import {
  Edits,
  HeldActions,
  type ApprovalRow,
  type HeldActionHandler,
} from '../approvals/index.ts';
import type { SessionWriter } from '../ledger/index.ts';
import { invalid, type Ctx, type TxCtx } from '../platform/index.ts';
import {
  BuiltInTool,
  maskSensitive,
  risksOf,
  sourceOf,
  ToolRegistry,
  type AnyTool,
} from '../tools/index.ts';
import { ActionStore } from './action-store.ts';
import { ActionsService } from './actions.service.ts';
import { notApproved, REPLACED } from './outcomes.ts';

/** The actions' side of an approval. */
@Injectable()
export class HeldActionLink implements HeldActionHandler {
  constructor(
    private readonly actions: ActionsService,
    private readonly edits: Edits,
    private readonly store: ActionStore,
    private readonly tools: ToolRegistry,
    held: HeldActions,
  ) {
    held.fill('TOOL_CALL', this);
  }

  async describe(ctx: Ctx, actionId: string): ReturnType<HeldActionHandler['describe']> {
    const tool = await this.toolOf(ctx, actionId);
    if (!tool)
      return {
        source: null,
        inputSchema: null,
        risks: [{ level: 'INFO', text: 'The tool has been deleted.' }],
      };
    return {
      source: sourceOf(tool),
      inputSchema: tool.inputSchema,
      risks: tool instanceof BuiltInTool ? [] : risksOf(tool),
    };
  }

  async exactArguments(ctx: Ctx, actionId: string): Promise<JsonObject> {
    return this.store.argumentsOf(await this.store.get(ctx, actionId));
  }

  /** The tool is the action's own. Nothing in an edit can name another, and so skip that one's gate. */
  async replaceArguments(ctx: TxCtx, actionId: string, given: JsonObject): Promise<JsonObject> {
    const tool = await this.toolOf(ctx, actionId);
    if (!tool) throw invalid('arguments', 'The tool has been deleted');
    const checked = this.actions.check({ name: tool.name, tool, arguments: given });
    if (typeof checked === 'string')
      throw invalid('arguments', `The tool cannot be called so, because ${checked}`);

    await this.store.replaceArguments(ctx, actionId, given);
    return maskSensitive(tool.inputSchema, given) as JsonObject;
  }

  decided(ctx: TxCtx, session: SessionWriter, approval: ApprovalRow): Promise<void> {
    const { status, actionId } = approval;
    if (status === 'APPROVED') return this.actions.release(ctx, session, actionId);
    if (status !== 'CANCELLED')
      return this.actions.settle(ctx, session, actionId, notApproved(approval));
    return this.actions.settle(
      ctx,
      session,
      actionId,
      REPLACED,
      this.edits.exactReplacement(approval),
    );
  }

  private async toolOf(ctx: Ctx, actionId: string): Promise<AnyTool | undefined> {
    return this.tools.byId(ctx, (await this.store.get(ctx, actionId)).toolId);
  }
}
