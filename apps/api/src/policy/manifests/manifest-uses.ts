import { Injectable } from '@nestjs/common';
import type { ManifestDetail, ManifestTerms } from '@signalbox/contracts';
import { CallCounter, DAY, HOUR, SECOND, type Ctx, type TxCtx } from '../../platform/index.ts';

/** Counts an agent's calls over the last hour and day, whichever server and version admitted them. */
@Injectable()
export class ManifestUses {
  constructor(private readonly counter: CallCounter) {}

  /** Counts one more call, or names the limit that it would exceed. */
  async take(ctx: TxCtx, agentId: string, terms: ManifestTerms): Promise<string | undefined> {
    const { maxActionsPerHour: hourly, maxActionsPerDay: daily } = terms;
    const rates = [
      ...(hourly === null ? [] : [{ calls: hourly, seconds: HOUR / SECOND }]),
      ...(daily === null ? [] : [{ calls: daily, seconds: DAY / SECOND }]),
    ];
    const full = await this.counter.take(ctx, { subject: subjectOf(agentId), rates });
    return full && `${full.calls} calls ${full.seconds === DAY / SECOND ? 'a day' : 'an hour'}`;
  }

  of(ctx: Ctx, agentId: string): Promise<ManifestDetail['used']> {
    return this.counter.recent(ctx, subjectOf(agentId));
  }
}

function subjectOf(agentId: string): string {
  return `agent ${agentId}`;
}
