import { Injectable } from '@nestjs/common';
import { startRunSchema } from '@signalbox/contracts';
import { Authenticator } from '../../../access/index.ts';
import { RunStarter } from '../../../agents/index.ts';
import { Transcript } from '../../../ledger/index.ts';
import { forbidden, invalid, Problem, SYSTEM } from '../../../platform/index.ts';
import {
  BuiltInTool,
  ToolRegistry,
  type BuiltInCall,
  type Settle,
  type ToolResult,
} from '../../../tools/index.ts';

/** What a client is asked for. The tool's name stands for the agent. */
export const AGENT_INPUT = {
  type: 'object',
  properties: {
    message: { type: 'string', minLength: 1, description: 'What the agent is to do or answer' },
    sessionId: {
      type: 'string',
      description: 'From an earlier answer, to continue that conversation',
    },
  },
  required: ['message'],
};

/**
 * Starts an agent's run for the session's user. Its result is only the run's ids: the answer may
 * quote labelled passages, so it stays in the run's own session, which carries those labels.
 */
@Injectable()
export class AgentTool extends BuiltInTool {
  readonly id = '00000000-0000-4000-8000-00000000c001';
  readonly name = 'run_agent';
  readonly source = 'agents';
  readonly description = 'Starts a run of an agent that Signalbox hosts.';
  readonly inputSchema = {
    ...AGENT_INPUT,
    properties: { agentId: { type: 'string' }, ...AGENT_INPUT.properties },
    required: ['agentId', ...AGENT_INPUT.required],
  };

  constructor(
    private readonly authenticator: Authenticator,
    private readonly starter: RunStarter,
    private readonly transcript: Transcript,
    registry: ToolRegistry,
  ) {
    super();
    registry.addBuiltIn(this);
  }

  async run(call: BuiltInCall): Promise<Settle> {
    const result = await this.start(call).catch((error: unknown): ToolResult => {
      if (!(error instanceof Problem)) throw error;
      const told = `The agent was not run. ${error.message}`;
      return { status: 'ERROR', output: null, error: told, latencyMs: null };
    });
    return () => Promise.resolve(result);
  }

  private async start({ sessionId, actionId, arguments: given }: BuiltInCall): Promise<ToolResult> {
    const { userId } = await this.transcript.summary(SYSTEM, sessionId);
    if (userId === null) throw forbidden("This needs a person's key.");
    const { data: input, error } = startRunSchema.safeParse({
      message: given.message,
      sessionId: given.sessionId,
    });
    if (error) throw invalid(error.issues[0]?.path.join('.') ?? '', error.issues[0]?.message ?? '');

    const user = await this.authenticator.actingAs(userId);
    const run = await this.starter.start(user, given.agentId as string, input, actionId);
    const output = { runId: run.runId, sessionId: run.sessionId };
    return { status: 'SUCCESS', output, error: null, latencyMs: null };
  }
}
