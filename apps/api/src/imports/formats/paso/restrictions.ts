import { TOOL_TIERS } from '@signalbox/contracts';
import { z } from 'zod';
import { isForbidden } from '../../../tools/index.ts';
import type { DeclaredTool } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { METHOD, NAME } from '../values.ts';

const PATTERNS = z.array(NAME).max(200, 'At most 200 paths');

/** `permissions` repeats each capability's tier. Where the two disagree, the higher one counts. */
export function applyPermissions(permissions: Field, tools: DeclaredTool[]): void {
  permissions.warnOfOthers([...TOOL_TIERS, 'forbidden']);
  const named = (entry: Field) => {
    const name = entry.needed().read(NAME);
    return { name, tool: tools.find((each) => each.name === name) };
  };

  for (const [rank, tier] of TOOL_TIERS.entries()) {
    for (const entry of permissions.at(tier).items()) {
      const { name, tool } = named(entry);
      if (name !== undefined && !tool) entry.fault(`There is no capability named "${name}"`);
      if (!tool || tool.permission === tier) continue;

      entry.warn(`${name} is also declared as ${tool.permission}; the higher tier counts`);
      if (rank > TOOL_TIERS.indexOf(tool.permission)) tool.permission = tier;
      tool.requireApproval ||= tier === 'admin';
    }
  }

  for (const entry of permissions.at('forbidden').items()) {
    const { name, tool } = named(entry);
    if (tool) forbid(tool, entry, 'name');
    else
      entry.warn(`Not enforced: ${name} is no capability of this file. A rule can block the name`);
  }
}

/** Gives the patterns of the paths, which every call is checked against too. */
export function applyForbidden(forbidden: Field, tools: DeclaredTool[]): string[] {
  forbidden.warnOfOthers(['paths', 'methods']);
  const paths = forbidden.at('paths').read(PATTERNS) ?? [];
  const methods = forbidden.at('methods').read(z.array(METHOD)) ?? [];

  for (const tool of tools) {
    const { method = 'GET', path = '' } = tool.request ?? {};
    if (methods.includes(method)) forbid(tool, forbidden.at('methods'), 'method');
    else if (isForbidden({ below: '', paths }, path.replace(/\?.*/, '')))
      forbid(tool, forbidden.at('paths'), 'path');
  }
  return paths;
}

function forbid(tool: DeclaredTool, by: Field, what: string): void {
  tool.forbidden = true;
  by.warn(`${tool.name} will not run, because its ${what} is forbidden`);
}
