import { isDeepStrictEqual } from 'node:util';
import type { McpCommand, UpdateMcpServer } from '@signalbox/contracts';
import { invalid, invalidFields, type CredentialSet } from '../../../platform/index.ts';
import { mergeHeaders } from '../../../tools/index.ts';
import { commandFault } from '../connections/allowed-commands.ts';
import type { McpServerRow } from './server.entity.ts';

/** Where a server is, and what it is given. */
export type Target = Pick<McpServerRow, 'url' | 'command' | 'args'> & {
  credentials: CredentialSet;
};

type Changes = Record<string, string | null>;

/** The target after the given fields are set. Credentials never follow it to another one. */
export function changeTarget(
  before: Target,
  given: UpdateMcpServer,
  allowed: McpCommand[],
): Target {
  const isHttp = before.url !== null;
  const foreign = isHttp ? (['command', 'args', 'env'] as const) : (['url', 'headers'] as const);
  const misplaced = foreign.find((field) => given[field] !== undefined);
  if (misplaced) throw invalid(misplaced, `Only for a server with a ${isHttp ? 'command' : 'url'}`);

  if (before.url !== null) {
    const { url = before.url, headers = {} } = given;
    const own = Object.keys(headers).find((name) => /^(mcp-|accept$|content-type$)/i.test(name));
    if (own) throw invalid(`headers.${own}`, 'Signalbox sets this header itself');
    if (new URL(url).origin !== new URL(before.url).origin)
      assertNoneKept('headers', mergeHeaders(before.credentials, removals(headers), 'headers'));
    return { ...before, url, credentials: mergeHeaders(before.credentials, headers, 'headers') };
  }

  const { command = before.command ?? '', args = before.args, env = {} } = given;
  const credentials = mergeVariables(before.credentials, env);
  const after = { ...before, command, args, credentials };
  if (!given.command && !given.args && !given.env) return before;

  const fault = commandFault(allowed, { command, args, env: Object.keys(credentials) });
  if (fault) throw invalidFields([fault]);
  if (command !== before.command || !isDeepStrictEqual(args, before.args))
    assertNoneKept('env', mergeVariables(before.credentials, removals(env)));
  return after;
}

function mergeVariables(stored: CredentialSet, changes: Changes): CredentialSet {
  const merged = Object.entries({ ...stored, ...changes });
  return Object.fromEntries(merged.filter((pair): pair is [string, string] => pair[1] !== null));
}

function removals(changes: Changes): Changes {
  return Object.fromEntries(Object.keys(changes).map((name) => [name, null]));
}

function assertNoneKept(path: string, kept: CredentialSet): void {
  const names = Object.keys(kept).join(', ');
  if (names !== '')
    throw invalid(
      path,
      `This is now another server, so enter these again or remove them: ${names}`,
    );
}
