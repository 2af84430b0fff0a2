import type { Me, Permission } from '@signalbox/contracts';
import { createContext, use } from 'react';

export const MeContext = createContext<Me | null>(null);

export function useMe(): Me {
  const me = use(MeContext);
  if (me === null) throw new Error('useMe needs a signed-in user in MeContext');
  return me;
}

/** Decides only what is offered. The server checks every request itself. */
export function useCan(permission: Permission): boolean {
  return useMe().permissions.includes(permission);
}

/** Tells whether the user may grant these, since nobody grants more than they hold. */
export function useHoldsAll(): (permissions: readonly Permission[]) => boolean {
  const held = useMe().permissions;
  return (permissions) => permissions.every((permission) => held.includes(permission));
}
