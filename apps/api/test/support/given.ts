import type { Client } from './client.ts';
import type { Handler, Received } from './loopback.ts';
import type { ModelRequest, Script, ScriptedModel } from './scripted-model.ts';
import { SIGNING_SECRET } from './slack.ts';
import type { ToolServer } from './tool-server.ts';

let counter = 0;

export function unique(prefix: string): string {
  return `${prefix}_${++counter}`;
}

export interface GivenTool {
  id: string;
  name: string;
  requests: Received[];
}

export interface GivenAgent {
  id: string;
  /** The path under which its runs start. */
  runs: string;
  model: string;
  requests: ModelRequest[];
}

export interface GivenUser {
  id: string;
  email: string;
  keyId: string;
  api: Client;
}

/** Sets things up through the API, with names that never collide. Any field can be overridden. */
export class Given {
  private readonly admin: Client;
  private readonly models: ScriptedModel;
  private readonly tools: ToolServer;
  private providerId: Promise<string> | undefined;

  constructor(admin: Client, models: ScriptedModel, tools: ToolServer) {
    this.admin = admin;
    this.models = models;
    this.tools = tools;
  }

  /** `path` follows the tool's own address, and `http` is merged into the default POST. */
  async tool({
    handle,
    path = '',
    http,
    ...fields
  }: {
    handle?: Handler;
    path?: string;
    http?: object;
    [field: string]: unknown;
  } = {}): Promise<GivenTool> {
    const name = unique('tool');
    const requests = this.tools.route(name, handle);
    const tool = await this.admin.make('/tools', {
      name,
      description: 'A tool for a test',
      inputSchema: { type: 'object' },
      http: { method: 'POST', url: `${this.tools.url}/${name}${path}`, ...http },
      ...fields,
    });
    return { id: tool.id, name: tool.name, requests };
  }

  async agent(
    script: Script,
    {
      tools = [],
      model = unique('model'),
      ...fields
    }: { tools?: GivenTool[]; model?: string; [field: string]: unknown } = {},
  ): Promise<GivenAgent> {
    const requests = this.models.script(model, script);
    const name = unique('agent');
    const { id } = await this.admin.make('/agents', {
      id: name,
      name,
      providerId: await this.provider(),
      model,
      tools: tools.map((tool) => tool.name),
      ...fields,
    });
    return { id, runs: `/agents/${id}/runs`, model, requests };
  }

  /** An agent that calls the tool once for each user message, and then says "Done." */
  agentCalling(
    tool: GivenTool,
    given: object | string = {},
    fields: object = {},
  ): Promise<GivenAgent> {
    return this.agent(
      ({ messages }) =>
        messages.at(-1)?.role === 'user'
          ? { calls: [{ name: tool.name, arguments: given }] }
          : { text: 'Done.' },
      { tools: [tool], ...fields },
    );
  }

  /** A run that waits for the approval of one call. */
  async pausedRun(
    toolFields: Parameters<Given['tool']>[0] = {},
    given: object | string = { amount: 40 },
  ) {
    const tool = await this.tool({ requireApproval: true, ...toolFields });
    const agent = await this.agentCalling(tool, given);
    const run = await this.admin.make(agent.runs, { message: 'Refund the order' });
    return {
      tool,
      agent,
      run,
      session: `/sessions/${run.sessionId}`,
      approval: `/approvals/${run.approvalIds[0]}`,
      status: `${agent.runs}/${run.runId}/status`,
    };
  }

  async user(role: string, fields: object = {}): Promise<GivenUser> {
    const name = unique(role);
    const user = await this.admin.make('/users', {
      email: `${name}@example.com`,
      name,
      role,
      ...fields,
    });
    const key = await this.admin.make('/api-keys', { name, userId: user.id });
    return { id: user.id, email: user.email, keyId: key.id, api: this.admin.withKey(key.key) };
  }

  group(fields: object = {}): Promise<{ id: string; name: string }> {
    return this.admin.make('/groups', { name: unique('group'), ...fields });
  }

  /** `apiUrl` must be a server of the test's own. */
  slackChannel(apiUrl: string, fields: object = {}): Promise<{ id: string }> {
    const slack = {
      channel: 'C1',
      apiUrl,
      botToken: 'the-bot-token',
      signingSecret: SIGNING_SECRET,
    };
    return this.admin.make('/channels', { name: unique('slack'), kind: 'SLACK', slack, ...fields });
  }

  /** A group with this many reviewers in it. */
  async reviewers(count: number) {
    const { id } = await this.group();
    const members: GivenUser[] = [];
    while (members.length < count) members.push(await this.user('reviewer', { groupIds: [id] }));
    return { id, members };
  }

  /** The id of the provider that reaches the scripted model. */
  provider(): Promise<string> {
    this.providerId ??= this.admin
      .make('/providers', {
        name: unique('provider'),
        kind: 'openai-compatible',
        baseUrl: `${this.models.url}/v1`,
      })
      .then((provider) => provider.id);
    return this.providerId;
  }
}
