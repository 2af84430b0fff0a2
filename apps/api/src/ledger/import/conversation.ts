import { randomUUID } from 'node:crypto';
import {
  LIMITS,
  type Actor,
  type ChatMessage,
  type ImportSession,
  type Json,
} from '@signalbox/contracts';
import { invalid, jsonOrText, truncate } from '../../platform/index.ts';
import type { SessionWriter } from '../sessions/session-writer.ts';

interface OpenCall {
  actionId: string;
  callId: string;
  tool: string;
}

/** The chat format has no status for a result. This is how tools conventionally report a failure. */
const REPORTS_FAILURE = /^Error\b/;

/** Writes a conversation in OpenAI's chat format as the events of one completed run. */
export class ConversationRecorder {
  /** By call id. The one that the next result answers comes last. */
  private readonly openCalls = new Map<string, OpenCall[]>();

  /** Every event names the importer as its actor: only they vouch for what it says. */
  constructor(
    private readonly session: SessionWriter,
    private readonly importer: Actor,
    private readonly conversation: ImportSession,
  ) {}

  record(): void {
    const { messages, model = null } = this.conversation;
    if (messages.flatMap((message) => message.tool_calls ?? []).length > LIMITS.importMessages) {
      throw invalid('messages', `At most ${LIMITS.importMessages} tool calls`);
    }

    this.session.append(this.importer, 'run.started', {
      runId: null,
      model,
      tools: [],
      limits: {},
    });
    for (const [index, message] of messages.entries()) this.recordMessage(message, index);
    this.session.append(this.importer, 'run.finished', {
      runId: null,
      status: 'COMPLETED',
      error: null,
    });
  }

  private recordMessage(message: ChatMessage, index: number): void {
    const text = textOf(message);
    switch (message.role) {
      case 'system':
      case 'developer':
        this.session.append(this.importer, 'message.system', { runId: null, text });
        break;
      case 'user':
        this.session.append(this.importer, 'message.user', { runId: null, text });
        break;
      case 'assistant':
        this.recordAnswer(message, text);
        break;
      case 'tool':
        this.recordResult(this.takeCall(message, index), text);
        break;
    }
  }

  private recordAnswer(message: ChatMessage, text: string): void {
    this.session.append(this.importer, 'message.assistant', {
      runId: null,
      text,
      thinking: message.reasoning_content ?? null,
      model: this.conversation.model ?? null,
      provider: null,
      usage: null,
      costUsd: null,
      priceSource: null,
      latencyMs: null,
      finishReason: null,
      partial: false,
    });

    const calls = (message.tool_calls ?? []).map(({ id = '', function: called }) => {
      const call = { actionId: randomUUID(), callId: id, tool: called.name };
      this.session.append(this.importer, 'tool.requested', {
        runId: null,
        ...call,
        toolId: null,
        source: null,
        arguments: argumentsOf(called.arguments),
        turn: this.session.state.turns,
      });
      return call;
    });

    for (const call of calls.toReversed()) {
      const open = this.openCalls.get(call.callId) ?? [];
      open.push(call);
      this.openCalls.set(call.callId, open);
    }
  }

  private recordResult({ actionId, tool }: OpenCall, text: string): void {
    const failed = REPORTS_FAILURE.test(text);
    this.session.append(this.importer, 'tool.finished', {
      runId: null,
      actionId,
      tool,
      status: failed ? 'ERROR' : 'SUCCESS',
      output: jsonOrText(text),
      error: failed ? truncate(text, 500) : null,
      latencyMs: null,
    });
  }

  /** Providers reuse ids. A result answers the nearest turn's calls with its id, in their order. */
  private takeCall(result: ChatMessage, index: number): OpenCall {
    const call = this.openCalls.get(result.tool_call_id ?? '')?.pop();
    if (!call)
      throw invalid(
        `messages.${index}.tool_call_id`,
        'No unanswered tool call before it has this id',
      );
    return call;
  }
}

function argumentsOf(given: Json | undefined): Json {
  if (!given) return {};
  return typeof given === 'string' ? jsonOrText(given) : given;
}

/** A part that is not text, such as an image, is kept as its JSON. */
function textOf({ content, refusal }: ChatMessage): string {
  if (!Array.isArray(content)) return content ?? refusal ?? '';
  return content.map((part) => part.text ?? JSON.stringify(part)).join('\n');
}
