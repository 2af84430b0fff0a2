import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { ToolEndpoint } from '@signalbox/contracts';
import { RE2JS } from 're2js';

/** Servers differ in how they read a path, so one that any of them could take for a match counts. */
export function isForbidden(forbidden: ToolEndpoint['forbidden'], pathname: string): boolean {
  if (!forbidden || forbidden.paths.length === 0) return false;
  const { below, paths } = forbidden;
  const path = unescape(pathname.startsWith(`${below}/`) ? pathname.slice(below.length) : pathname);
  const resolved = posix.normalize(path.replaceAll('\\', '/').replaceAll(/;[^/]*/g, ''));

  const anyPattern = RE2JS.compile(
    paths.map((glob) => patternOf(glob)).join('|'),
    RE2JS.CASE_INSENSITIVE | RE2JS.DOTALL,
  );
  return [path, resolved].some((reading) => anyPattern.matches(reading));
}

/** `*` is any text, and a slash at the end makes no difference. */
function patternOf(glob: string): string {
  const parts = glob.replace(/\/$/, '').split('*');
  return `/?${parts.map((part) => RE2JS.quote(part)).join('.*')}/?`;
}
