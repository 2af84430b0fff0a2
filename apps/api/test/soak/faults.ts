import { setTimeout as delay } from 'node:timers/promises';
import type { OwnPostgres } from '../../../../scripts/test-postgres.ts';
import type { Dice } from './dice.ts';
import { SERVERS, type Fleet } from './fleet.ts';
import type { StandIns } from './stand-ins.ts';

export type FaultKind = 'kill one' | 'kill all' | 'fast restart' | 'immediate restart';

export interface Targets {
  fleet: Fleet;
  postgres: OwnPostgres;
  standIns: StandIns;
}

/** Faults are dealt from shuffled packs of these, so any twenty have every kind. */
const PACK: Record<FaultKind, number> = {
  'kill one': 12,
  'kill all': 1,
  'fast restart': 3,
  'immediate restart': 4,
};

export function dealFaults(count: number, dice: Dice): FaultKind[] {
  const pack: FaultKind[] = [];
  return Array.from({ length: count }, () => {
    if (pack.length === 0) {
      for (const [kind, copies] of Object.entries(PACK))
        pack.push(...Array.from({ length: copies }, () => kind as FaultKind));
    }
    return pack.splice(dice.between(0, pack.length - 1), 1)[0]!;
  });
}

/** A kill waits for three servers to be up. No fault waits for work to resume, so they overlap. */
export async function inflict(
  kind: FaultKind,
  dice: Dice,
  { fleet, postgres, standIns }: Targets,
): Promise<void> {
  await delay(dice.between(500, 4000));

  if (kind === 'kill one') {
    await fleet.whenUp();
    await fleet.kill([dice.pick(SERVERS)]);
  } else if (kind === 'kill all') {
    await fleet.whenUp();
    // One of them is sure to die between sending a side effect and recording it.
    await standIns.duringNextCharge(() => fleet.kill(SERVERS));
    await Promise.any(SERVERS.map((place) => fleet.whenUp([place])));
  } else {
    await postgres.shutDown(kind === 'fast restart' ? 'fast' : 'immediate');
    await delay(dice.between(0, 3000));
    await postgres.startAgain();
  }
}
