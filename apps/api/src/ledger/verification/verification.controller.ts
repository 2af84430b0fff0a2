import { Controller, Get, Param, Query } from '@nestjs/common';
import {
  sessionVerificationSchema,
  signingKeySchema,
  verificationSchema,
  verifyQuerySchema,
  type SessionVerification,
  type SigningKey,
  type Verification,
  type VerifyQuery,
} from '@signalbox/contracts';
import { Context, Endpoint, type Ctx } from '../../platform/index.ts';
import { Signer } from '../checkpoints/signer.ts';
import { Verifier } from './verifier.ts';

@Controller()
export class VerificationController {
  constructor(
    private readonly signer: Signer,
    private readonly verifier: Verifier,
  ) {}

  @Get('ledger/verify')
  @Endpoint({
    access: 'ledger:verify',
    summary: 'Verify every chain and checkpoint',
    returns: verificationSchema,
  })
  verifyAll(
    @Context() ctx: Ctx,
    @Query({ schema: verifyQuerySchema }) query: VerifyQuery,
  ): Promise<Verification> {
    return this.verifier.verifyAll(ctx, query.checkpoint);
  }

  @Get('sessions/:id/verify')
  @Endpoint({
    access: 'sessions:read',
    summary: "Verify one session's chain",
    returns: sessionVerificationSchema,
  })
  verifySession(@Context() ctx: Ctx, @Param('id') id: string): Promise<SessionVerification> {
    return this.verifier.verifySession(ctx, id);
  }

  @Get('ledger/key')
  @Endpoint({
    access: 'signed-in',
    summary: 'Read the public key that exports are signed with',
    returns: signingKeySchema,
  })
  key(): SigningKey {
    const { publicKey, retiredKeys } = this.signer;
    return { algorithm: 'Ed25519', publicKey, retiredKeys };
  }
}
