import { randomBytes } from 'node:crypto';
import { expect } from '@playwright/test';
import { ADMIN_KEY } from '../../apps/api/test/support/install.ts';
import type {
  Agent,
  Budget,
  ChatMessage,
  CreateAgent,
  CreateTool,
  Gate,
  Group,
  List,
  NotificationChannel,
  Provider,
  QueuedRun,
  Role,
  Run,
  Session,
  Tool,
  User,
} from '../../packages/contracts/src/index.ts';
import type { Signalbox } from './signalbox.ts';
import { FOREVER, type Model, type ToolServer } from './stand-ins.ts';

type ToolSettings = Partial<Omit<CreateTool, 'gate'>> & { gate?: Partial<Gate> };

export const PASSWORD = 'a password for tests';

/** Tests share a server, so what they create needs a name of its own. */
export function unique(stem: string): string {
  return `${stem}_${randomBytes(4).toString('hex')}`;
}

/** Sets the scene through the API, as the administrator's key. */
export class Given {
  readonly #server: Signalbox;
  readonly #model: Model;
  readonly #toolServer: ToolServer;

  constructor(server: Signalbox, model: Model, toolServer: ToolServer) {
    this.#server = server;
    this.#model = model;
    this.#toolServer = toolServer;
  }

  async api<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const response = await fetch(`${this.#server.url}/api/v1${path}`, {
      method,
      headers: {
        authorization: `Bearer ${ADMIN_KEY}`,
        ...(body && { 'content-type': 'application/json' }),
      },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return (response.status === 204 ? null : await response.json()) as Answer;
  }

  user(role: Role): Promise<User> {
    const name = unique(role);
    return this.api('POST', '/users', {
      name,
      email: `${name}@example.com`,
      role,
      password: PASSWORD,
    });
  }

  /** A new group, which these users join. */
  async group(...members: User[]): Promise<Group> {
    const group = await this.api<Group>('POST', '/groups', { name: unique('Finance') });
    for (const { id } of members) {
      const { groupIds } = await this.api<User>('GET', `/users/${id}`);
      await this.api('PATCH', `/users/${id}`, { groupIds: [...groupIds, group.id] });
    }
    return group;
  }

  provider(): Promise<Provider> {
    const baseUrl = `${this.#model.url}/v1`;
    return this.api('POST', '/providers', {
      name: unique('provider'),
      kind: 'openai-compatible',
      baseUrl,
    });
  }

  tool(settings: ToolSettings = {}): Promise<Tool> {
    return this.api('POST', '/tools', {
      name: unique('refund'),
      description: 'Refunds an order.',
      inputSchema: { type: 'object' },
      http: { method: 'POST', url: `${this.#toolServer.url}/refunds` },
      ...settings,
    });
  }

  async agent(settings: Partial<CreateAgent> = {}): Promise<Agent> {
    const id = unique('support');
    const { id: providerId } = await this.provider();
    return this.api('POST', '/agents', {
      id,
      name: id,
      providerId,
      model: this.#model.name,
      ...settings,
    });
  }

  /** A run that has ended or paused. */
  run(agent: Agent, message: string, sessionId?: string): Promise<Run> {
    return this.api('POST', `/agents/${agent.id}/runs`, { message, sessionId });
  }

  startedRun(agent: Agent, message: string): Promise<QueuedRun> {
    return this.api('POST', `/agents/${agent.id}/runs/background`, { message });
  }

  /** A run of a new agent, whose model has been called and never finishes its answer. */
  async endlessRun(message: string): Promise<QueuedRun & { agent: Agent }> {
    const agent = await this.agent();
    const earlierCalls = this.#model.received.length;
    this.#model.script({ text: 'Working on it', holdUntil: FOREVER });

    const run = await this.startedRun(agent, message);
    await expect.poll(() => this.#model.received.length).toBeGreaterThan(earlierCalls);
    return { ...run, agent };
  }

  /** A run that is paused at a gate, with these arguments as the model wrote them. */
  async pausedRun(
    args: string,
    settings: ToolSettings = {},
  ): Promise<Run & { approvalId: string; tool: Tool }> {
    const tool = await this.tool({ requireApproval: true, ...settings });
    const agent = await this.agent({ tools: [tool.name] });
    this.#model.script({
      text: 'I will refund it.',
      calls: [{ name: tool.name, arguments: args }],
    });

    const run = await this.run(agent, 'Please refund my order.');
    return { ...run, approvalId: run.approvalIds[0]!, tool };
  }

  importedSession(agent: Agent, messages: ChatMessage[]): Promise<Session> {
    return this.api('POST', '/sessions/import', { agentId: agent.id, messages });
  }

  async noChannels(): Promise<void> {
    const channels = await this.api<List<NotificationChannel>>('GET', '/channels');
    for (const { id } of channels.content) await this.api('DELETE', `/channels/${id}`);
  }

  async noBrakes(): Promise<void> {
    await this.api('DELETE', '/emergency-stop');
    const budgets = await this.api<List<Budget>>('GET', '/budgets');
    for (const { id } of budgets.content) await this.api('DELETE', `/budgets/${id}`);
  }

  /** Empties the approvals queue for the next test. */
  async nothingLive(): Promise<void> {
    for (const status of ['RUNNING', 'PENDING_APPROVAL']) {
      const live = await this.api<List<Session>>('GET', `/sessions?status=${status}`);
      for (const { id } of live.content) {
        // A run may end by itself between the two requests.
        await this.api('POST', `/sessions/${encodeURIComponent(id)}/terminate`, {}).catch(() => {});
      }
    }
  }
}
