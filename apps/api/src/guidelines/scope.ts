import { posix } from 'node:path';
import { RE2JS } from 're2js';

const WILDCARDS = new Map([
  ['**/', '(?:.*/)?'],
  ['**', '.*'],
  ['*', '[^/]*'],
  ['?', '[^/]'],
]);

/** `*` and `?` stay within a folder and `**` crosses them, but a lone `*` is every path. */
export function isInScope(scope: string | null, path: string): boolean {
  if (scope === null) return false;
  if (scope === '*') return true;
  const pattern = fromRoot(scope)
    .split(/(\*\*\/|\*\*|\*|\?)/)
    .map((part) => WILDCARDS.get(part) ?? RE2JS.quote(part))
    .join('');
  return RE2JS.compile(pattern, RE2JS.DOTALL).matches(fromRoot(path));
}

function fromRoot(path: string): string {
  return posix.normalize(path).replace(/^\//, '');
}
