import { randomUUID } from 'node:crypto';
import type { Actor, ChatMessage, ImportSession, Json } from '@signalbox/contracts';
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
  private readonly openCalls: OpenCall[] = [];

  /** Every event names the importer as its actor: only they vouch for what it says. */
  constructor(
    private readonly session: SessionWriter,
    private readonly importer: Actor,
    private readonly conversation: ImportSession,
  ) {}

  record(): void {
    const { messages, model = null } = this.conversation;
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

    for (const { id = '', function: called } of message.tool_calls ?? []) {
      const call = { actionId: randomUUID(), callId: id, tool: called.name };
      this.openCalls.push(call);
      this.session.append(this.importer, 'tool.requested', {
        runId: null,
        ...call,
        toolId: null,
        source: null,
        arguments: argumentsOf(called.arguments),
        turn: this.session.state.turns,
      });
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

  /** Providers reuse ids, so a result answers the nearest open call that has its id. */
  private takeCall(result: ChatMessage, index: number): OpenCall {
    const position = this.openCalls.findLastIndex(
      (call) => call.callId === (result.tool_call_id ?? ''),
    );
    const [call] = position === -1 ? [] : this.openCalls.splice(position, 1);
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
