import { escapeLiteral } from 'pg';
import { EMPTY_HEAD, link, type Head } from '../../src/ledger/chain/chain.ts';

type RunSql = (text: string) => Promise<any[]>;

const LEDGER_TABLES = [
  'ledger_events',
  'ledger_chains',
  'ledger_checkpoints',
  'ledger_checkpoint_heads',
  'ledger_search',
  'sessions',
];

/** Runs statements in one transaction with the triggers off, as only a superuser can. */
export async function tamper(sql: RunSql, ...statements: string[]): Promise<void> {
  await sql(['SET LOCAL session_replication_role = replica', ...statements].join(';'));
}

/** Gives a function that puts the ledger back as it is now. */
export async function backUpLedger(sql: RunSql): Promise<() => Promise<void>> {
  await sql(LEDGER_TABLES.map((name) => `CREATE TABLE saved_${name} AS TABLE ${name}`).join(';'));
  // It is generated, so it cannot be written back.
  await sql('ALTER TABLE saved_ledger_chains DROP COLUMN is_unsigned');
  const restoring = LEDGER_TABLES.map(
    (name) => `DELETE FROM ${name}; INSERT INTO ${name} TABLE saved_${name}`,
  );
  return () => tamper(sql, ...restoring);
}

/** The events with new numbers, links and hashes, so that they form a sound chain again. */
export function rechained(chainId: string, events: any[]): any[] {
  let head: Head = EMPTY_HEAD;
  return events.map(({ type, at, actor, data }) => {
    head = link(chainId, head, { type, at, actor, data });
    return head;
  });
}

/** Statements that make a session consist of these events, with its head row to match. */
export function replacingEvents(id: string, events: any[]): string[] {
  const { seq, hash } = events.at(-1);
  const rows = events.map(({ prevHash, ...event }) => ({
    ...event,
    chain_id: id,
    prev_hash: prevHash,
  }));
  return [
    `DELETE FROM ledger_events WHERE chain_id = '${id}'`,
    `INSERT INTO ledger_events SELECT * FROM
       json_populate_recordset(NULL::ledger_events, ${escapeLiteral(JSON.stringify(rows))})`,
    `UPDATE ledger_chains SET seq = ${seq}, signed_seq = ${seq}, hash = '${hash}' WHERE id = '${id}'`,
    `UPDATE sessions SET event_count = ${seq} WHERE id = '${id}'`,
  ];
}

/** Statements that remove every trace of a session but the checkpoints. */
export function removingSession(id: string): string[] {
  return [
    `DELETE FROM ledger_events WHERE chain_id = '${id}'`,
    `DELETE FROM ledger_chains WHERE id = '${id}'`,
    `DELETE FROM ledger_search WHERE session_id = '${id}'`,
    `DELETE FROM sessions WHERE id = '${id}'`,
  ];
}

export function removingCheckpointsAfter(number: number): string[] {
  return [
    `DELETE FROM ledger_checkpoints WHERE number > ${number}`,
    `DELETE FROM ledger_checkpoint_heads WHERE checkpoint > ${number}`,
  ];
}
