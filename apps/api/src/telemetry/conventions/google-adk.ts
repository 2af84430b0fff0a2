import { at, type Attributes } from './attributes.ts';
import { answerOf, promptOf, readMessages } from './messages.ts';
import type { Reading } from './reading.ts';

/** Google's ADK follows `gen_ai.*`, but keeps all content under names of its own. */
export function readGoogleAdk(attributes: Attributes): Reading {
  const own = (name: string) => attributes.structure(`gcp.vertex.agent.${name}`);
  return {
    conversationId: attributes.text('gcp.vertex.agent.session_id'),
    prompt: promptOf(readMessages(at(own('llm_request'), 'contents'))),
    input: own('tool_call_args'),
    output: own('tool_response'),
    ...answerOf(readMessages([at(own('llm_response'), 'content') ?? null])),
  };
}
