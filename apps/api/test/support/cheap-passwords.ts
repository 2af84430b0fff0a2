import crypto, { type BinaryLike, type ScryptOptions } from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

type Done = (error: Error | null, key: Buffer) => void;

/**
 * A password's hash takes a quarter of a second by design. This makes it cheap in this process, for
 * tests that sign in often and are about something else. Gives a function that undoes it.
 */
export function cheapenPasswords(): () => void {
  const { scrypt } = crypto;
  const cheap = (
    text: BinaryLike,
    salt: BinaryLike,
    size: number,
    cost: ScryptOptions,
    done: Done,
  ) => scrypt(text, salt, size, { ...cost, N: 16 }, done);

  replaceScrypt(cheap as typeof scrypt);
  return () => replaceScrypt(scrypt);
}

/** For `NODE_OPTIONS`: does the same in a server that is a process of its own. */
export const CHEAP_PASSWORD_OPTIONS = `--import=${new URL('cheap-passwords-preload.ts', import.meta.url).href}`;

function replaceScrypt(scrypt: typeof crypto.scrypt): void {
  crypto.scrypt = scrypt;
  syncBuiltinESMExports();
}
