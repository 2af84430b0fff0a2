import { LIMITS } from '@signalbox/contracts';

/** Each team's members, by its id. */
type Teams = ReadonlyMap<string, readonly string[]>;

/** Why the team with this id cannot stand as it does among the others, which are known to be sound. */
export function nestingFault(teams: Teams, id: string): string | undefined {
  const circle = chainsFrom(id, (team) => teams.get(team) ?? []).find((chain) =>
    chain.includes(id, 1),
  );
  if (circle) return `A team cannot be its own member: ${circle.join(' → ')}`;

  const below = longestChain(id, (team) => teams.get(team) ?? []);
  const above = longestChain(id, (member) =>
    [...teams].filter(([, members]) => members.includes(member)).map(([team]) => team),
  );
  const chain = [...above.toReversed(), ...below.slice(1)];
  if (chain.length - 1 <= LIMITS.teamDepth) return undefined;
  return `Work can be delegated ${LIMITS.teamDepth} levels deep at most, and this goes further: ${chain.join(' → ')}`;
}

type Next = (id: string) => readonly string[];

function longestChain(start: string, next: Next): string[] {
  return chainsFrom(start, next).at(-1) ?? [start];
}

/** One chain to each agent at each distance, shortest first, and no longer than shows a fault. */
function chainsFrom(start: string, next: Next): string[][] {
  const chains: string[][] = [];
  let level = new Map([[start, [start]]]);
  for (let distance = 0; distance <= LIMITS.teamDepth; distance++) {
    level = new Map(
      [...level].flatMap(([last, chain]) =>
        next(last).map((id) => [id, chain.concat(id)] as const),
      ),
    );
    chains.push(...level.values());
  }
  return chains;
}
