import { Injectable } from '@nestjs/common';
import { limitSpentIn, type ModelCall, type Trip } from '../../brakes/index.ts';
import { Ledger } from '../../ledger/index.ts';
import type { Ctx } from '../../platform/index.ts';
import { callsOf } from '../engine/progress.ts';
import { RunStore, type RunRow } from '../engine/run-store.ts';

/** It ends the team's session, and with it the member's. */
export interface TeamTrip extends Trip {
  team: RunRow;
}

/** A team makes no call while its members work, so its limits are checked at theirs. */
@Injectable()
export class TeamLimits {
  constructor(
    private readonly ledger: Ledger,
    private readonly runs: RunStore,
  ) {}

  /** The outermost team above the run that has reached its `maxTokens` or `maxCostUsd`. */
  async tripAbove(
    ctx: Ctx,
    run: RunRow,
    unrecorded: ModelCall[] = [],
  ): Promise<TeamTrip | undefined> {
    for (const team of await this.runs.teamsAbove(ctx, run)) {
      const { limits } = team.definition;
      if (limits.maxTokens === undefined && limits.maxCostUsd === undefined) continue;
      const calls = callsOf(await this.ledger.history(ctx, team.sessionId), team.agentId);
      const trip = limitSpentIn([...calls, ...unrecorded], limits);
      if (trip) return { ...trip, team };
    }
    return undefined;
  }
}
