import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Text of the built server, and what takes its place. The product itself has no such switch. */
export const GUARDS = {
  /** A call that may already have been sent is sent again, whatever its tool. */
  'single-send': ['action.attempts > 1 && !tool?.idempotent', 'false'],
  /** A rejected or expired call is released like an approved one. */
  rejection: [
    'if (status === "APPROVED") return this.actions.release(',
    'return this.actions.release(',
  ],
  /** A commit is acknowledged before Postgres has written it. */
  'durable-commit': [
    'this.held.send(BEGIN);',
    'this.held.send({ text: "BEGIN" }); this.send({ text: "SET LOCAL synchronous_commit = off" });',
  ],
  /** A dead server's jobs go to no other. */
  lease: ['retryDelay: 0,', 'retryDelay: 3600,'],
} as const;

export type Guard = keyof typeof GUARDS;

/** The bundle's one file that has the guard, with the guard cut out. */
export async function cutOut(
  guard: Guard,
  bundle: string,
): Promise<{ file: string; text: string }> {
  const [original, replacement] = GUARDS[guard];
  const places = [];
  for (const file of await readdir(bundle)) {
    const text = await readFile(join(bundle, file), 'utf8');
    const cut = { file, text: text.replace(original, replacement) };
    places.push(
      ...text
        .split(original)
        .slice(1)
        .map(() => cut),
    );
  }
  if (places.length !== 1)
    throw new Error(`The server has "${original}" ${places.length} times. Update GUARDS.`);
  return places[0]!;
}

/** A copy of the bundle without the guard. It lies beside it, to find the same dependencies. */
export async function bundleWithout(
  guard: Guard,
  bundle: string,
  resources: AsyncDisposableStack,
): Promise<string> {
  const { file, text } = await cutOut(guard, bundle);
  const copy = await mkdtemp(join(dirname(bundle), `without-${guard}-`));
  resources.defer(() => rm(copy, { recursive: true, force: true }));
  await cp(bundle, copy, { recursive: true });
  await writeFile(join(copy, file), text);
  return copy;
}
