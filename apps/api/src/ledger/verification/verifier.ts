import { Injectable } from '@nestjs/common';
import type { SessionVerification, Verification } from '@signalbox/contracts';
import type { Ctx } from '../../platform/index.ts';
import { SessionScope } from '../sessions/session-scope.ts';
import { CheckpointCheck } from './checkpoint-check.ts';
import { Findings } from './findings.ts';
import { StoredChains } from './stored-chains.ts';

/** Verifies the ledger in the database, in constant memory and while it is being written to. */
@Injectable()
export class Verifier {
  constructor(
    private readonly chains: StoredChains,
    private readonly checkpoints: CheckpointCheck,
    private readonly scope: SessionScope,
  ) {}

  async verifyAll(ctx: Ctx, witnessed: string | undefined): Promise<Verification> {
    const findings = new Findings();
    for await (const chain of this.chains.all(ctx)) await this.chains.check(ctx, chain, findings);
    await this.checkpoints.all(ctx, findings, witnessed);
    return findings.result();
  }

  async verifySession(ctx: Ctx, id: string): Promise<SessionVerification> {
    await this.scope.get(ctx, id);
    const findings = new Findings();
    await this.chains.check(ctx, await this.chains.get(ctx, id), findings);
    const signedThrough = await this.checkpoints.ofSession(ctx, id, findings);
    return { ...findings.result(), signedThrough };
  }
}
