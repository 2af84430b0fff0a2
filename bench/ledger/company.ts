import type { Client } from '../../apps/api/test/support/client.ts';
import type { GivenAgent, GivenUser } from '../../apps/api/test/support/given.ts';
import type { Stage } from '../stage.ts';
import { fillLedger } from './fill.ts';
import { makeUpHistory, type Cast } from './history.ts';

/** An install with a history. */
export interface Company extends Stage, Cast {
  sessions: number;
  /** Sees their own sessions and those of their group's one agent: about 3% of all. */
  member: Client;
  memberId: string;
}

const AGENTS = 20;
const USERS = 40;

export async function foundCompany(stage: Stage, sessions: number): Promise<Company> {
  const { given } = stage;
  const group = await given.group();
  const agents: GivenAgent[] = [];
  while (agents.length < AGENTS - 1) agents.push(await given.agent([]));
  agents.push(await given.agent([], { groupId: group.id }));

  const users: GivenUser[] = [];
  while (users.length < USERS) users.push(await given.user('member'));
  const member = await given.user('member', { groupIds: [group.id] });
  users.splice(USERS / 2, 0, member);

  const cast = { agentIds: agents.map(({ id }) => id), userIds: users.map(({ id }) => id) };
  await fillLedger(stage.databaseUrl, makeUpHistory(cast, sessions));
  return { ...stage, ...cast, sessions, member: member.api, memberId: member.id };
}
