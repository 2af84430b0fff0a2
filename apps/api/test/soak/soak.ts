import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { startOwnPostgres } from '../../../../scripts/test-postgres.ts';
import type { Client } from '../support/client.ts';
import { createInstall } from '../support/install.ts';
import { Caller } from './caller.ts';
import { Dice } from './dice.ts';
import type { Evidence } from './evidence.ts';
import { inflict, type FaultKind } from './faults.ts';
import { Fleet } from './fleet.ts';
import { Journal } from './journal.ts';
import { hasFiredUpTo, readRecords, readUnfinished } from './records.ts';
import { buildScenery, type Scenery } from './scenery.ts';
import { StandIns } from './stand-ins.ts';
import { Workload } from './workload.ts';

export interface SoakPlan {
  /** The built server's `main.js`. */
  entry: string;
  seed: number;
  faults: FaultKind[];
  errandEveryMs: number;
  /** Where Postgres keeps its files. Default: the temporary folder. */
  postgresFolder?: string;
  onFault?: (kind: FaultKind, number: number) => void;
  /** Is given the servers' output, also if the soak throws. */
  onLog?: (log: string) => void;
  /** Gives up, and stops all that the soak started. */
  signal?: AbortSignal;
}

interface Aftermath {
  caller: Caller;
  scenery: Scenery;
  workload: Workload;
  calmAt: number;
}

/** What has not ended this long after the last fault is taken to be stuck. */
const SETTLING_MS = 120_000;
/** The longest that one fault, with the starts that it waits for, may take. */
const FAULT_MS = 180_000;

/** Works, breaks things, lets the work end, and gives what there is to judge. */
export async function soak(plan: SoakPlan): Promise<Evidence> {
  await using resources = new AsyncDisposableStack();
  const dice = new Dice(plan.seed);
  const journal = new Journal();

  const postgres = resources.adopt(await startOwnPostgres(plan.postgresFolder), (own) =>
    own.stop(),
  );
  const install = resources.use(await createInstall(postgres.url));
  resources.defer(() => plan.onLog?.(fleet.log));
  const fleet: Fleet = resources.use(new Fleet(plan.entry, install, journal));
  const standIns = new StandIns(journal, dice.for('stand-ins'));
  const scenery = await buildScenery(await adminOf(fleet), standIns, resources);

  const ended = resources.adopt(new AbortController(), (controller) => controller.abort());
  setMaxListeners(0, ended.signal);
  const caller = new Caller(fleet, journal, dice.for('caller'), ended.signal);
  const workload = new Workload(plan.errandEveryMs, dice, { caller, journal, scenery });
  resources.defer(() => workload.startNoMore());

  for (const [index, kind] of plan.faults.entries()) {
    plan.signal?.throwIfAborted();
    const fault = inflict(kind, dice.for(`fault ${index}`), { fleet, postgres, standIns });
    if (!(await endsWithin(FAULT_MS, fault)))
      throw new Error(`Fault ${index + 1} (${kind}) never ended: servers or work are stuck.`);
    plan.onFault?.(kind, index + 1);
  }
  workload.startNoMore();
  const calmAt = Date.now();

  await settle(await adminOf(fleet), { caller, scenery, workload, calmAt });
  for (const ticket of workload.underWay) journal.mishaps.push(`${ticket} still waits.`);
  const records = await readRecords(await fleet.whenUp());
  return { journal, records, schedules: scenery.schedules, calmAt };
}

async function adminOf(fleet: Fleet): Promise<Client> {
  const [server] = await fleet.whenUp();
  return server!.admin;
}

async function settle(
  admin: Client,
  { caller, scenery, workload, calmAt }: Aftermath,
): Promise<void> {
  const deadline = Date.now() + SETTLING_MS;
  const until = async (condition: () => Promise<boolean>) => {
    while (Date.now() < deadline && !(await condition())) await delay(500);
  };

  // Pausing a schedule drops the due times that it has not yet fired.
  await until(() => hasFiredUpTo(admin, calmAt));
  for (const { id } of scenery.schedules)
    await caller.ask((api) => api.patch(`/schedules/${id}`, { enabled: false }));
  await until(
    async () => workload.underWay.size === 0 && (await readUnfinished(admin)).length === 0,
  );
}

function endsWithin(ms: number, work: Promise<void>): Promise<boolean> {
  return Promise.race([work.then(() => true), delay(ms, false, { ref: false })]);
}
