import { Injectable } from '@nestjs/common';
import { Termination, type SessionWriter } from '../ledger/index.ts';
import { Notifier } from '../notifications/index.ts';
import { conflict, SYSTEM, type Ctx, type TxCtx } from '../platform/index.ts';
import { Spending, type Spender } from './budgets/spending.ts';
import { EmergencyStop } from './emergency-stop.ts';
import type { Trip } from './trip.ts';

/** Says whether a model may be called, and ends the session in which a brake has tripped. */
@Injectable()
export class Brakes {
  constructor(
    private readonly emergencyStop: EmergencyStop,
    private readonly notifier: Notifier,
    private readonly spending: Spending,
    private readonly termination: Termination,
  ) {}

  async assertMayStart(ctx: Ctx, spender: Spender): Promise<void> {
    const [, trip] = await Promise.all([
      this.emergencyStop.assertNotPulled(ctx),
      this.spending.exhaustedFor(ctx, spender),
    ]);
    if (trip) throw conflict('BUDGET_EXHAUSTED', trip.reason);
  }

  async beforeModelCall(ctx: Ctx, spender: Spender): Promise<Trip | undefined> {
    const [emergency, budget] = await Promise.all([
      this.emergencyStop.trip(ctx),
      this.spending.exhaustedFor(ctx, spender),
    ]);
    return emergency ?? budget;
  }

  /** `groupId` is the agent's owner, whose channels are told too. */
  async trip(
    outer: TxCtx,
    session: SessionWriter,
    trip: Trip,
    groupId: string | null,
  ): Promise<void> {
    const ctx = { ...SYSTEM, tx: outer.tx };
    const recorded = await this.termination.end(ctx, session, trip);
    // The stop has had one alert for all its sessions.
    if (trip.brake === 'EMERGENCY_STOP') return;

    const { id, agentId, agentName, labels } = session.state;
    // A loop's reason names a tool in the model's own words.
    const reason =
      labels.length > 0 && trip.brake === 'LOOP' ? 'The agent repeated a call.' : recorded;
    await this.notifier.alert(
      ctx,
      { groupId },
      {
        event: 'brake.tripped',
        subjectId: id,
        title: `Stopped by a brake: ${agentName}`,
        text: reason ?? '',
        path: `/sessions/${encodeURIComponent(id)}`,
        data: { sessionId: id, agentId, agentName, brake: trip.brake, reason },
      },
    );
  }
}
