import type { ReactNode } from 'react';
import { ApiKeys, Groups, Users } from '../../features/access/index.ts';
import { useAgentOptions } from '../../features/agents/index.ts';
import { useEditing } from '../use-editing.ts';

export function UsersRoute(): ReactNode {
  return <Users {...useEditing()} />;
}

export function GroupsRoute(): ReactNode {
  return <Groups {...useEditing()} />;
}

export function ApiKeysRoute(): ReactNode {
  return <ApiKeys agents={useAgentOptions()} />;
}
