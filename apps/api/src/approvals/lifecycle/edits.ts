import { Injectable } from '@nestjs/common';
import type { JsonObject, Replacement } from '@signalbox/contracts';
import { invalid, isSameJson, Masker, Vault } from '../../platform/index.ts';
import { about, type ApprovalRow } from '../approval-rows.ts';
import { standingVotes } from '../entitlement.ts';
import { HeldActions } from '../held-actions.ts';
import { toStepArguments } from '../step-arguments.ts';
import type { Held } from './approval-store.ts';
import { unmaskEdit } from './unmask-edit.ts';

const NOT_ALLOWED = 'This gate does not allow edits';

/** Changes what a request asks for. Each change is a new revision, which voids the earlier votes. */
@Injectable()
export class Edits {
  constructor(
    private readonly actions: HeldActions,
    private readonly masker: Masker,
    private readonly vault: Vault,
  ) {}

  async replaceArguments(held: Held, edited: JsonObject, field = 'arguments'): Promise<void> {
    const { ctx, row } = held;
    const before = await this.actions.of(row).exactArguments(ctx, row.actionId);
    const exact = unmaskEdit(edited, { shown: row.arguments, exact: before }, field);
    if (isSameJson(exact, before)) return;
    if (!row.gate.allowModify) throw invalid('arguments', NOT_ALLOWED);

    const shown = await this.actions.of(row).replaceArguments(ctx, row.actionId, exact);
    row.proposedArguments ??= row.arguments;
    row.sealedReplacement = null;
    revise(held, { arguments: shown }, { arguments: this.masker.scrub(exact) });
  }

  /** Gives a workflow's paused step its output. A call that is held there is then never made. */
  async replaceOutput(held: Held, given: Replacement): Promise<void> {
    const { row } = held;
    if (!row.gate.allowModify) throw invalid('output', `${NOT_ALLOWED}, so approve or reject it`);
    if (row.kind === 'STEP')
      return this.replaceArguments(held, toStepArguments(given.output), 'output');

    const before = this.exactReplacement(row);
    const exact = unmaskEdit(
      given,
      { shown: row.replacement, exact: before },
      'output',
    ) as Replacement;
    if (isSameJson(exact, before)) return;

    row.sealedReplacement = this.vault.seal(exact, row.id);
    revise(held, { arguments: row.arguments, replacement: exact }, {});
  }

  exactReplacement({ id, sealedReplacement }: ApprovalRow): Replacement | undefined {
    if (sealedReplacement === null) return undefined;
    return this.vault.open(sealedReplacement, id) as Replacement;
  }
}

function revise(
  { ctx, session, row }: Held,
  change: { arguments: JsonObject; replacement?: Replacement },
  forResuming: JsonObject,
): void {
  const { data } = session.append(
    ctx.principal.actor,
    'approval.edited',
    {
      ...about(row),
      ...change,
      revision: row.revision + 1,
      voidedVotes: standingVotes(row).length,
    },
    forResuming,
  );
  row.arguments = data.arguments;
  row.replacement = data.replacement ?? null;
  row.revision = data.revision;
}
