import type { SsoSettings, User } from '@signalbox/contracts';

export interface Placement {
  /** Null for someone who is not to be let in. */
  role: string | null;
  groupIds: string[];
}

/**
 * Where the values of a person's groups claim put them. The provider decides only what the
 * mappings mention: other groups stay as they are, and so does the role if no mapping gives one.
 */
export function placementOf(
  values: readonly string[],
  { mappings, defaultRole }: Pick<SsoSettings, 'mappings' | 'defaultRole'>,
  user?: Pick<User, 'role' | 'groupIds'>,
): Placement {
  const matching = mappings.filter(({ value }) => values.includes(value));

  const mappedRole = matching.find(({ role }) => role !== null)?.role;
  const ownRole = mappings.some(({ role }) => role !== null) ? undefined : user?.role;

  const mappedGroups = matching.flatMap(({ groupId }) => groupId ?? []);
  const ownGroups = (user?.groupIds ?? []).filter(
    (id) => !mappings.some(({ groupId }) => groupId === id),
  );

  return {
    role: mappedRole ?? ownRole ?? defaultRole,
    groupIds: [...new Set([...ownGroups, ...mappedGroups])],
  };
}
