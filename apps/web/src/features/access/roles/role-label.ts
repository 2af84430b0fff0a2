import { isBuiltInRole, type RoleDefinition } from '@signalbox/contracts';
import { humanize } from '../../../lib/format.ts';
import type { Option } from '../../../lib/options.ts';

/** A custom role's name is shown as it was typed. */
export function roleLabel(name: string): string {
  return isBuiltInRole(name) ? humanize(name) : name;
}

export function roleOptions(roles: readonly RoleDefinition[]): Option[] {
  return roles.map(({ name }) => ({ value: name, label: roleLabel(name) }));
}
