import {
  isBuiltInRole,
  PERMISSIONS,
  ROLE_PERMISSIONS,
  type Permission,
} from '@signalbox/contracts';

/** `stored` is the role's column, which is null for a built-in one. */
export function permissionsOf(
  role: string,
  stored: readonly string[] | null,
): readonly Permission[] {
  if (isBuiltInRole(role)) return ROLE_PERMISSIONS[role];
  return PERMISSIONS.filter((permission) => stored?.includes(permission));
}
