import { Injectable } from '@nestjs/common';
import type { JsonObject } from '@signalbox/contracts';
import {
  Credentials,
  isSameJson,
  memberOf,
  Outbound,
  repairText,
  SYSTEM,
} from '../../platform/index.ts';
import {
  maskSensitive,
  ToolExecutor,
  ToolsService,
  type BuiltInCall,
  type Settle,
  type TemplateExecutor,
  type TemplateTool,
  type ToolResult,
} from '../../tools/index.ts';
import { allowedOrigins, originsNamedBy } from '../functions/origins.ts';
import { pathFault } from '../functions/paths.ts';
import { Requests, UnansweredError } from '../functions/requests.ts';
import { ProjectStore } from '../project-store.ts';
import type { ProjectRow } from '../project.ts';
import { authorizationOf, fromSealed } from '../secrets.ts';
import { renderTemplate } from '../template/render.ts';
import { reviewTemplate } from '../template/review.ts';
import { TemplateError } from '../template/values.ts';
import { CallFunctions, type CallScope } from './call-functions.ts';
import type { Visit } from './visit.ts';
import { Visits } from './visits.ts';

type Call = BuiltInCall & { timeoutMs: number };
type Outcome = Omit<ToolResult, 'latencyMs'>;

/** Runs template tools for the action path, which alone can reach it. */
@Injectable()
export class TemplateRunner implements TemplateExecutor {
  constructor(
    private readonly credentials: Credentials,
    private readonly functions: CallFunctions,
    private readonly outbound: Outbound,
    private readonly store: ProjectStore,
    private readonly visits: Visits,
    executor: ToolExecutor,
    tools: ToolsService,
  ) {
    executor.templates.fill(this);
    tools.templateReviewer.fill(reviewTemplate);
  }

  faultOf({ template }: TemplateTool, given: JsonObject): string | undefined {
    const faults = template.pathParams.flatMap((name) => {
      const value = memberOf(given, name);
      const fault = typeof value === 'string' ? pathFault(value) : undefined;
      return fault ? `${name} ${fault}` : [];
    });
    return faults.join('; ') || undefined;
  }

  async execute(tool: TemplateTool, call: Call): Promise<ToolResult | Settle> {
    const startedAt = performance.now();
    const project = tool.source && (await this.store.find(SYSTEM, tool.source.id));
    if (!project)
      return { ...failure('The tool was not run: its import is gone.'), latencyMs: null };

    const timeout = AbortSignal.timeout(call.timeoutMs);
    const signal = AbortSignal.any([call.signal, timeout]);
    const requests = new Requests(this.outbound, {
      allowed: allowedOrigins(tool.template.options),
      authorizations: this.authorizationsFor(tool, project),
      actionId: call.actionId,
      signal,
    });
    let visit: Visit | undefined;
    const enter = async () => (visit ??= await this.visits.begin(project, tool.name, call));

    const outcome = await this.render(tool, call.arguments, {
      project,
      requests,
      enter,
      signal,
    }).catch((error: unknown) => {
      call.signal.throwIfAborted();
      return failureOf(error, requests, timeout.aborted ? call.timeoutMs : undefined);
    });
    const result = { ...outcome, latencyMs: Math.round(performance.now() - startedAt) };
    return visit ? this.recorded(result, visit, tool, call) : result;
  }

  private async render(
    { template }: TemplateTool,
    given: JsonObject,
    scope: CallScope,
  ): Promise<Outcome> {
    const { text, isCut } = await renderTemplate(template.text, {
      values: { ...given, ...template.options },
      functions: this.functions.of(scope),
      maxBytes: template.maxOutputKB * 1024,
      signal: scope.signal,
    });
    const notice = `The output was cut at ${template.maxOutputKB} KB.`;
    return { status: 'SUCCESS', output: repairText(text), error: null, ...(isCut && { notice }) };
  }

  /** Such a result is never cached, since it depends on who asked. */
  private recorded(
    result: ToolResult,
    visit: Visit,
    { inputSchema }: TemplateTool,
    call: Call,
  ): Settle {
    const hidesQuery = !isSameJson(maskSensitive(inputSchema, call.arguments), call.arguments);
    return async (ctx, session) => {
      await this.visits.record(ctx, session, visit, { ...call, hidesQuery });
      return result;
    };
  }

  private authorizationsFor({ template }: TemplateTool, project: ProjectRow): Map<string, string> {
    const named = originsNamedBy(template);
    const { credentials } = fromSealed(this.credentials.open(project));
    const usable = [...credentials].filter(([origin]) => named.includes(origin));
    const headers = new Map(usable.map(([origin, secret]) => [origin, authorizationOf(secret)]));
    // A server may echo the header, which for a password is not the stored text.
    for (const authorization of headers.values()) this.credentials.remember({ authorization });
    return headers;
  }
}

function failure(error: string, status: Outcome['status'] = 'ERROR'): Outcome {
  return { status, output: null, error };
}

function failureOf(
  error: unknown,
  { writes }: Requests,
  timedOutAfterMs: number | undefined,
): Outcome {
  const effect = writes > 0 ? ' What it had sent may have taken effect.' : '';
  if (timedOutAfterMs !== undefined)
    return failure(`The tool timed out after ${timedOutAfterMs} ms.${effect}`, 'TIMEOUT');
  if (!(error instanceof TemplateError)) throw error;
  const status = error instanceof UnansweredError ? 'UNKNOWN' : 'ERROR';
  return failure(
    `The tool failed in ${repairText(error.message).replace(/\.$/, '')}.${effect}`,
    status,
  );
}
