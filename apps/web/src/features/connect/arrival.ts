import type { Session } from '@signalbox/contracts';

type Seen = Pick<Session, 'id' | 'eventCount'>;

/** The first session that is new, or has grown: an agent may take up one that it had before. */
export function findArrival<Each extends Seen>(
  before: readonly Seen[],
  now: readonly Each[],
): Each | undefined {
  const counts = new Map(before.map(({ id, eventCount }) => [id, eventCount]));
  return now.find(({ id, eventCount }) => eventCount > (counts.get(id) ?? 0));
}
