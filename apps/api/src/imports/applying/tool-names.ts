import { createHash } from 'node:crypto';

const MAX_LENGTH = 64;
const HASH_LENGTH = 8;

/** The nearest name that model providers accept. It depends on nothing but the declared one. */
export function validNameOf(declared: string): string {
  if (/^[A-Za-z_][\w-]{0,63}$/.test(declared)) return declared;
  const plain = declared
    .normalize('NFKD')
    .replaceAll(/\p{M}/gu, '')
    .split(/[^\w-]+/)
    .filter(Boolean)
    .join('_');
  const name = /^[A-Za-z_]/.test(plain) ? plain : `_${plain}`;
  if (plain !== '' && name.length <= MAX_LENGTH) return name;

  const hash = createHash('sha256').update(declared).digest('hex').slice(0, HASH_LENGTH);
  return `${name.slice(0, MAX_LENGTH - HASH_LENGTH - 1)}_${hash}`;
}

/** A name that is taken gets the service's before it, and then a number after it. */
export function freeNameOf(wanted: string, service: string, taken: ReadonlySet<string>): string {
  const qualified = `${validNameOf(service.toLowerCase()).slice(0, 24)}_${wanted}`;
  let name = validNameOf(wanted);
  for (let attempt = 1; taken.has(name); attempt++)
    name = validNameOf(attempt === 1 ? qualified : `${qualified}_${attempt}`);
  return name;
}
