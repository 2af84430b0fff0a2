import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import {
  Edits,
  HeldActions,
  type ApprovalRow,
  type HeldActionHandler,
} from '../approvals/index.ts';
import { Ledger, type SessionWriter } from '../ledger/index.ts';
import { invalid, type Ctx, type TxCtx } from '../platform/index.ts';
import { BuiltInTool, risksOf, sourceOf, ToolRegistry } from '../tools/index.ts';
import { ActionStore } from './action-store.ts';
import { ActionsService } from './actions.service.ts';
import { Clearance } from './clearance.ts';
import { notApproved, REPLACED } from './outcomes.ts';
import { shownOf } from './request-event.ts';

/** The actions' side of an approval. */
@Injectable()
export class HeldActionLink implements HeldActionHandler {
  constructor(
    private readonly actions: ActionsService,
    private readonly clearance: Clearance,
    private readonly edits: Edits,
    private readonly ledger: Ledger,
    private readonly store: ActionStore,
    private readonly tools: ToolRegistry,
    held: HeldActions,
  ) {
    held.fill('TOOL_CALL', this);
  }

  async describe(ctx: Ctx, actionId: string): ReturnType<HeldActionHandler['describe']> {
    const action = await this.store.get(ctx, actionId);
    const tool = await this.tools.byId(ctx, action.toolId);
    if (!tool) {
      const text =
        action.toolId === null
          ? 'The agent runs this tool itself, so Signalbox knows neither its schema nor its effects.'
          : 'The tool has been deleted.';
      return { source: null, inputSchema: null, risks: [{ level: 'INFO', text }] };
    }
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
    const action = await this.store.get(ctx, actionId);
    const tool = await this.tools.byId(ctx, action.toolId);
    if (!tool && action.toolId !== null) throw invalid('arguments', 'The tool has been deleted');
    const session = await this.ledger.lock(ctx, action.sessionId);
    const objection = await this.clearance.objectionToEdit(ctx, session, { action, tool, given });
    if (objection) throw invalid('arguments', objection);

    await this.store.replaceArguments(ctx, actionId, given);
    return shownOf(tool, given);
  }

  decided(ctx: TxCtx, session: SessionWriter, approval: ApprovalRow): Promise<void> {
    const { status, actionId } = approval;
    if (status === 'APPROVED') return this.actions.release(ctx, session, approval);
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
}
