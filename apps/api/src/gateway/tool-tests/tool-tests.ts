import { Injectable } from '@nestjs/common';
import type {
  Execution,
  GatewayAnswer,
  PreviewTool,
  TestTool,
  ToolPreview,
} from '@signalbox/contracts';
import { Database, type Connection, type Ctx } from '../../platform/index.ts';
import { previewRequest, ToolRow, withDefaults } from '../../tools/index.ts';
import type { Entrance } from '../calls/call-request.ts';
import { Checks } from '../calls/checks.ts';
import { Gateway } from '../calls/gateway.ts';
import { SessionRequests } from '../sessions/session-requests.ts';

const TEST_PANEL: Entrance = { origin: 'TEST' };

/** A person's trial of a registered tool. It is a call like any other, in a session of its own. */
@Injectable()
export class ToolTests {
  constructor(
    private readonly db: Database,
    private readonly checks: Checks,
    private readonly gateway: Gateway,
    private readonly sessions: SessionRequests,
  ) {}

  /** The call is decided and rolled back, so that what the rules would change is in the request. */
  async preview(outer: Ctx, id: string, { input = {} }: PreviewTool): Promise<ToolPreview> {
    const tool = await this.db.rowById(outer, ToolRow, 'tool', id);
    const call = { tool: tool.name, input };
    const [{ action, reason, modifiedInput }] = (await this.db.rehearse(outer, (ctx) =>
      this.checks.decide(ctx, [{ ...TEST_PANEL, call, runBy: 'SIGNALBOX' }]),
    )) as [GatewayAnswer];

    const toRun = modifiedInput ?? withDefaults(tool, input);
    const request = tool.http && action !== 'BLOCK' ? previewRequest(tool.http, toRun) : null;
    return { action, reason, input: toRun, request };
  }

  async run(connection: Connection, id: string, test: TestTool): Promise<Execution> {
    const { ctx } = connection;
    const { name } = await this.db.rowById(ctx, ToolRow, 'tool', id);
    const execution = await this.gateway.execute(connection, { ...test, tool: name }, TEST_PANEL);
    if (execution.sessionId !== null) await this.sessions.end(ctx, execution.sessionId, {});
    return execution;
  }
}
