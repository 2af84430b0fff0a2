import { Injectable } from '@nestjs/common';
import { SECOND } from '../platform/index.ts';
import { BuiltInTool, ToolRegistry, type BuiltInCall, type Settle } from '../tools/index.ts';
import { CODE_LIMITS } from './limits.ts';
import { Sandbox } from './sandbox.ts';

@Injectable()
export class CodeTool extends BuiltInTool {
  readonly id = '00000000-0000-4000-8000-00000000a004';
  readonly name = 'run_code';
  readonly source = 'sandbox';
  readonly description =
    'Runs JavaScript, and gives the value of its last expression and what it printed with ' +
    'console.log. It may use await. There is no network, file system, timer, import or Intl, ' +
    `nothing is kept between calls, and it has ${CODE_LIMITS.timeMs / SECOND} seconds.`;
  readonly inputSchema = {
    type: 'object',
    properties: {
      code: {
        type: 'string',
        minLength: 1,
        maxLength: CODE_LIMITS.codeCharacters,
        description: 'The JavaScript to run',
      },
    },
    required: ['code'],
  };
  override readonly assignable = true;
  /** Leaves time to wait for a turn. */
  override readonly timeoutMs = 60 * SECOND;

  private readonly sandbox = new Sandbox();

  constructor(registry: ToolRegistry) {
    super();
    registry.addBuiltIn(this);
  }

  async run(call: BuiltInCall): Promise<Settle> {
    const { code } = call.arguments as { code: string };
    const startedAt = performance.now();
    const result = await this.sandbox.run(code, call.signal);
    const latencyMs = Math.round(performance.now() - startedAt);
    return () => Promise.resolve({ ...result, latencyMs });
  }
}
