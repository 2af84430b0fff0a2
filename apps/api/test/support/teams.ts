import type { Script } from './scripted-model.ts';

interface Member {
  id: string;
}

export function delegate({ id }: Member) {
  return { name: 'delegate_task', arguments: { member: id, task: `Task for ${id}` } };
}

export function route({ id }: Member) {
  return { name: 'route_request', arguments: { member: id } };
}

/** A coordinator that gives each member a task at once, and answers with their results. */
export function coordinating(members: Member[]): Script {
  return ({ messages }) => {
    if (messages.at(-1)?.role === 'user') return { calls: members.map((each) => delegate(each)) };
    const results = messages.filter(({ role }) => role === 'tool');
    return { text: results.map(({ content }) => content).join(' + ') };
  };
}
