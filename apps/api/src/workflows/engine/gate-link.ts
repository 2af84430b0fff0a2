import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import {
  HeldActions,
  toStepOutput,
  type ApprovalRow,
  type HeldActionHandler,
} from '../../approvals/index.ts';
import type { SessionWriter } from '../../ledger/index.ts';
import type { Ctx, TxCtx } from '../../platform/index.ts';
import { RunFlow } from './run-flow.ts';
import { StepRunStore } from './step-run-store.ts';

/** A gate step's side of its approval. */
@Injectable()
export class GateLink implements HeldActionHandler {
  constructor(
    private readonly flow: RunFlow,
    private readonly stepRuns: StepRunStore,
    held: HeldActions,
  ) {
    held.fill('STEP', this);
  }

  describe(): ReturnType<HeldActionHandler['describe']> {
    return Promise.resolve({ source: null, inputSchema: null, risks: [] });
  }

  exactArguments(ctx: Ctx, stepRunId: string): Promise<JsonObject> {
    return this.stepRuns.heldArguments(ctx, stepRunId);
  }

  /** Any shape will do here. A tool that is given them later checks them then. */
  async replaceArguments(ctx: TxCtx, stepRunId: string, given: JsonObject): Promise<JsonObject> {
    await this.stepRuns.holdArguments(ctx, stepRunId, given);
    return given;
  }

  async decided(ctx: TxCtx, session: SessionWriter, approval: ApprovalRow): Promise<void> {
    const open = await this.flow.openStep(ctx, session);
    if (open?.stepRun.id !== approval.actionId) {
      throw new Error(`The approval ${approval.id} was pending after its step had ended.`);
    }

    if (approval.status === 'APPROVED') {
      await this.flow.complete(open, toStepOutput(await this.exactArguments(ctx, open.stepRun.id)));
    } else {
      await this.flow.stop(open, 'REJECTED', reasonOf(approval));
    }
  }
}

function reasonOf({ status, tool: gate, reason, decidedByName }: ApprovalRow): string {
  if (status === 'EXPIRED') return `Nobody decided at "${gate}" before the deadline.`;
  return `Rejected at "${gate}" by ${decidedByName}${reason === null ? '.' : `: ${reason}`}`;
}
