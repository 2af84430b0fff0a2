import { runSql } from '../../apps/api/test/support/install.ts';
import { miss, quantile, rounded, sampleInTurns, timed } from '../compare.ts';
import type { Company } from './company.ts';
import { DAY_MS } from './history.ts';

const MAX_P95_MS = 100;
const MAX_RATIO = 2;
const TURNS = { warmUpRounds: 1, rounds: 8, samplesPerRound: 5 };
const READERS = ['admin', 'member'] as const;

/** Times each read in both ledgers, for an administrator and for a member. */
export async function measureReads(tenth: Company, whole: Company): Promise<void> {
  const [tenthPaths, wholePaths] = [await pathsOf(tenth), await pathsOf(whole)];
  for (const reader of READERS) {
    const rows: Record<string, object> = {};
    for (const [name, path] of Object.entries(wholePaths)) {
      const [small = [], large = []] = await sampleInTurns(
        [
          timed(() => tenth[reader].read(tenthPaths[name] ?? '')),
          timed(() => whole[reader].read(path)),
        ],
        TURNS,
      );
      const p95 = quantile(large, 0.95);
      const ratio = quantile(large, 0.5) / quantile(small, 0.5);
      const { totalElements } = (await whole[reader].read(path)) as { totalElements?: number };
      rows[name] = {
        counted: totalElements ?? 1,
        'a tenth: median ms': rounded(quantile(small, 0.5)),
        'median ms': rounded(quantile(large, 0.5)),
        'p95 ms': rounded(p95),
        ratio: rounded(ratio),
      };
      if (p95 > MAX_P95_MS) miss(`"${name}" takes the ${reader} over ${MAX_P95_MS} ms at p95.`);
      if (ratio > MAX_RATIO)
        miss(`"${name}" takes the ${reader} over ${MAX_RATIO} times as long as at a tenth.`);
    }
    console.log(`Among ${whole.sessions} sessions, for the ${reader}`);
    console.table(rows);
  }
}

export async function pathsOf(company: Company): Promise<Record<string, string>> {
  const { agentIds, userIds, databaseUrl, memberId } = company;
  const [own] = (await runSql(
    databaseUrl,
    `SELECT id, parent_session_id AS parent, substring(title FROM 'A\\d+') AS "order" FROM sessions
      WHERE user_id = '${memberId}' AND parent_session_id IS NOT NULL AND labels = '{}'
      ORDER BY started_at LIMIT 1`,
  )) as [{ id: string; parent: string; order: string }];
  const daysAgo = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString();

  const filters = {
    'No filter': '',
    'The busiest agent': `agentId=${agentIds[0]}`,
    'A quiet agent': `agentId=${agentIds.at(-1)}`,
    'A user': `userId=${memberId}`,
    'The busiest user': `userId=${userIds[0]}`,
    'A parent session': `parentSessionId=${own.parent}`,
    'A common status': 'status=COMPLETED',
    'A rare status': 'status=TIMEOUT',
    'A common origin': 'origin=WEB',
    'A rare origin': 'origin=IMPORT',
    'An unused origin': 'origin=CHECK',
    'A past week': `from=${daysAgo(47)}&to=${daysAgo(40)}`,
    'On legal hold': 'held=true',
    'A low cost': 'minCost=0.005',
    'A high cost': 'minCost=0.2',
    'A cost that none reach': 'minCost=1000',
    'A common tool': 'tool=tool_0',
    'A rare tool': 'tool=tool_30',
    'Agent, status and time': `agentId=${agentIds[0]}&status=FAILED&from=${daysAgo(30)}`,
    'A word in no session': 'q=zeppelin',
    'A word in one session': `q=${own.order}`,
    'A word in 1%': 'q=chargeback',
    'A word in 5%': 'q=warranty',
    'A word in half': 'q=refund',
    'A word in all': 'q=customers',
    'A phrase in 10%': 'q="damaged parcel"',
    'A common and a rare word': 'q=refund chargeback',
    'A word without another': 'q=warranty -refund',
  };
  return {
    ...Object.fromEntries(
      Object.entries(filters).map(([name, filter]) => [name, `/sessions?${filter}&count=NEAR`]),
    ),
    'A word in half, counted in full': '/sessions?q=refund',
    'A session': `/sessions/${own.id}`,
    "A session's events": `/sessions/${own.id}/events`,
  };
}
