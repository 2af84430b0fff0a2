import { LIMITS, type Approval, type ApprovalAuditFilter } from '@signalbox/contracts';
import { stringify } from 'csv-stringify/sync';
import type { Caller } from '../../platform/index.ts';
import type { ApprovalQueue } from './approval-queue.ts';

const COLUMNS: Record<string, (approval: Approval) => string | null> = {
  id: ({ id }) => id,
  status: ({ status }) => status,
  gate: ({ gate }) => gate.name,
  priority: ({ priority }) => priority,
  agentId: ({ agentId }) => agentId,
  agent: ({ agentName }) => agentName,
  workflow: ({ workflow }) => workflow?.name ?? null,
  tool: ({ tool }) => tool,
  arguments: (approval) => JSON.stringify(approval.arguments),
  proposedArguments: ({ proposedArguments }) =>
    proposedArguments && JSON.stringify(proposedArguments),
  sessionId: ({ sessionId }) => sessionId,
  requestedBy: ({ requestedBy }) => requestedBy.name,
  requestedAt: ({ requestedAt }) => requestedAt,
  escalatedAt: ({ escalatedAt }) => escalatedAt,
  decidedBy: ({ decidedByName }) => decidedByName,
  decidedAt: ({ decidedAt }) => decidedAt,
  votes: ({ votes, revision }) =>
    votes
      .map((vote) => `${vote.name}: ${vote.revision === revision ? vote.verdict : 'VOIDED'}`)
      .join('; '),
  reason: ({ reason }) => reason,
  note: ({ note }) => note,
};

/** What a spreadsheet would work out as a formula, or round as a number. */
const NOT_READ_AS_TEXT = /^\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20]|^[\t\r]|^\d+$/;

/** The decided requests as CSV, a page at a time. */
export async function* auditCsv(
  queue: ApprovalQueue,
  caller: Caller,
  filter: ApprovalAuditFilter,
): AsyncGenerator<string> {
  // Without the byte-order mark, Excel takes the file for a legacy code page.
  yield `\uFEFF${toCsv([Object.keys(COLUMNS)])}`;

  let cursor: string | undefined;
  do {
    const page = await queue.listDecided(await caller.reauthenticate(), {
      ...filter,
      cursor,
      size: LIMITS.pageSize,
    });
    yield toCsv(
      page.content.map((approval) => Object.values(COLUMNS).map((cell) => cell(approval) ?? '')),
    );
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

function toCsv(rows: string[][]): string {
  const asText = rows.map((row) =>
    row.map((cell) => (NOT_READ_AS_TEXT.test(cell) ? `'${cell}` : cell)),
  );
  return stringify(asText, { quoted: true, record_delimiter: 'windows' });
}
