import { Injectable } from '@nestjs/common';
import { idSchema } from '@signalbox/contracts';
import { z } from 'zod';
import { Authenticator, Reviewers } from '../../access/index.ts';
import type { SlackClick } from '../../notifications/index.ts';
import { Problem, SYSTEM } from '../../platform/index.ts';
import { Decisions } from '../lifecycle/decisions.ts';

const VERDICTS = { approve: 'APPROVED', reject: 'REJECTED' } as const;

const clickSchema = z.tuple([z.enum(['approve', 'reject']), idSchema, z.coerce.number().int()]);

/** Turns a click into a decision of the linked user, with all the checks of any other decision. */
@Injectable()
export class SlackDecisions {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly decisions: Decisions,
    private readonly reviewers: Reviewers,
  ) {}

  async handle(click: SlackClick): Promise<void> {
    const parsed = clickSchema.safeParse([click.buttonId, ...click.value.split(' ')]);
    if (!parsed.success) return;
    const [button, approvalId, revision] = parsed.data;

    const userId = await this.reviewers.idOfSlackUser(SYSTEM, click.slackId);
    if (userId === undefined) {
      await click.reply(
        `Nothing was decided. Ask an administrator to enter the Slack id ${click.slackId} for your Signalbox account.`,
      );
      return;
    }

    try {
      const ctx = await this.authenticator.actingAs(userId);
      await this.decisions.decide(ctx, approvalId, {
        status: VERDICTS[button],
        revision,
        note: 'In Slack',
      });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      await click.reply(`Nothing was decided. ${error.message}`);
    }
  }
}
