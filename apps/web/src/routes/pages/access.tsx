import type { ReactNode } from 'react';
import { ApiKeys, Groups, Roles, SsoSettingsPage, Users } from '../../features/access/index.ts';
import { useAgentOptions } from '../../features/agents/index.ts';
import { useEditing } from '../use-editing.ts';

export function UsersRoute(): ReactNode {
  return <Users {...useEditing()} />;
}

export function RolesRoute(): ReactNode {
  return <Roles {...useEditing()} />;
}

export function SsoRoute(): ReactNode {
  return <SsoSettingsPage />;
}

export function GroupsRoute(): ReactNode {
  return <Groups {...useEditing()} />;
}

export function ApiKeysRoute(): ReactNode {
  return <ApiKeys agents={useAgentOptions()} />;
}
