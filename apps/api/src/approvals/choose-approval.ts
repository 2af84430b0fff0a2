import { conflict, notFound } from '../platform/index.ts';

/** Only a run's first and only request may go unnamed, or a repeated call could approve the next. */
export function chooseApproval(raised: { id: string }[], named: string | undefined): string {
  if (named !== undefined) {
    if (!raised.some(({ id }) => id === named)) throw notFound('approval of this run', named);
    return named;
  }

  const [first, second] = raised;
  if (!first) throw conflict('NOT_PAUSED', 'This run has not asked for an approval.');
  if (second) {
    throw conflict(
      'APPROVAL_ID_REQUIRED',
      'This run has raised several approvals. Name one with approvalId.',
    );
  }
  return first.id;
}
