import type { Client } from './client.ts';
import { unique } from './given.ts';

/** An agent that runs elsewhere, with its key and a session id of its own. */
export class OutsideAgent {
  readonly id: string;
  readonly key: string;
  readonly api: Client;
  readonly sessionId = unique('session');
  /** The path of its session, for people. */
  readonly session = `/sessions/${this.sessionId}`;

  constructor(admin: Client, id: string, key: string) {
    this.id = id;
    this.key = key;
    this.api = admin.withKey(key);
  }

  static async create(admin: Client, fields: object = {}): Promise<OutsideAgent> {
    const id = unique('outside');
    await admin.make('/agents', { id, name: id, kind: 'EXTERNAL', ...fields });
    return OutsideAgent.of(admin, id);
  }

  static async of(admin: Client, agentId: string): Promise<OutsideAgent> {
    const { key } = await admin.make('/api-keys', { name: agentId, agentId });
    return new OutsideAgent(admin, agentId, key);
  }

  check(tool: string, input: object = {}, fields: object = {}): Promise<any> {
    return this.api.make('/gateway/check', { tool, input, sessionId: this.sessionId, ...fields });
  }

  execute(tool: string, input: object = {}, fields: object = {}): Promise<any> {
    return this.api.make('/gateway/execute', { tool, input, sessionId: this.sessionId, ...fields });
  }

  /** Events without an id get a new one. */
  report(...events: object[]): Promise<any> {
    return this.api.make(`/gateway/sessions/${this.sessionId}/events`, {
      events: events.map((event) => ({ id: unique('event'), ...event })),
    });
  }

  end(body: object = {}): Promise<any> {
    return this.api.make(`/gateway/sessions/${this.sessionId}/end`, body);
  }
}

export function manifestOf(agentId: string, requested: string[], rest: object = {}) {
  const agent = { id: agentId, name: 'Declared agent', version: '1.0.0' };
  return { version: '1.0', agent, capabilities: { requested }, ...rest };
}

export async function activate(admin: Client, document: object): Promise<any> {
  const { id } = await admin.make('/manifests', document);
  return admin.make(`/manifests/${id}/activate`);
}
