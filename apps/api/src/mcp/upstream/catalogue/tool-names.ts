import { toolNameSchema } from '@signalbox/contracts';
import { sha256 } from '../../../platform/index.ts';

const MAX_LENGTH = 64;

interface Naming {
  name: string;
  prefix: string;
}

export function wantedName({ prefix }: Naming, remoteName: string): string {
  return /(^|[_-])$/.test(prefix) ? prefix + remoteName : `${prefix}_${remoteName}`;
}

/** A free name for each tool. One that can have the name it wants gets it, whatever the order. */
export function chooseNames(
  server: Naming,
  remoteNames: string[],
  alreadyTaken: Iterable<string>,
): Map<string, string> {
  const taken = new Set(alreadyTaken);
  const canKeep = (remoteName: string): boolean => {
    const wanted = wantedName(server, remoteName);
    return isValid(wanted) && !taken.has(wanted);
  };
  const sorted = remoteNames.toSorted();
  const inTurn = [...sorted.filter(canKeep), ...sorted.filter((name) => !canKeep(name))];

  const chosen = new Map<string, string>();
  for (const remoteName of inTurn) {
    const wanted = wantedName(server, remoteName);
    const qualified = `${server.name.toLowerCase()}_${wanted}`;
    let name = madeValid(wanted);
    for (let count = 1; taken.has(name); count++)
      name = madeValid(count === 1 ? qualified : `${qualified}_${count}`);
    taken.add(name);
    chosen.set(remoteName, name);
  }
  return chosen;
}

/** Why the tool is not called what its server and prefix would make it. */
export function renamingNote(server: Naming, remoteName: string, name: string): string | null {
  const wanted = wantedName(server, remoteName);
  if (name === wanted) return null;
  return name === madeValid(wanted)
    ? `Renamed, because model providers do not accept the name "${wanted}"`
    : `Renamed, because another tool had the name "${madeValid(wanted)}"`;
}

function isValid(name: string): boolean {
  return toolNameSchema.safeParse(name).success;
}

function madeValid(name: string): string {
  const plain = name.replaceAll(/[^\w-]+/g, '_').replace(/^(?=[\d-])/, '_');
  if (plain.length <= MAX_LENGTH) return plain;
  return `${plain.slice(0, MAX_LENGTH - 9)}_${sha256(name).slice(0, 8)}`;
}
