import type { Me } from '@signalbox/contracts';
import type { Ctx } from '../../platform/index.ts';

export function toMe({ principal }: Ctx): Me {
  return {
    id: principal.actor.id,
    name: principal.actor.name,
    email: principal.email,
    role: principal.role,
    permissions: [...principal.permissions],
    labels: [...principal.labels],
    groupIds: [...principal.groupIds],
  };
}
