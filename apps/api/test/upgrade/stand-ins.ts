import { startEmbeddingServer } from '../support/embeddings.ts';
import { startScriptedModel, type Script } from '../support/scripted-model.ts';
import { coordinating } from '../support/teams.ts';
import { startToolServer } from '../support/tool-server.ts';

/** Its number is too long for a double, and its password is masked in the ledger. */
export const REFUND_ARGUMENTS =
  '{"order":9007199254740993123,"amount":40.5,"password":"swordfish"}';

function calling(name: string, given: string): Script {
  return ({ messages }) =>
    messages.at(-1)?.role === 'user' ? { calls: [{ name, arguments: given }] } : { text: 'Done.' };
}

/** The outside services of a fixture, the same when it is made and when it is opened. */
export async function startStandIns() {
  await using resources = new AsyncDisposableStack();
  const models = resources.use(await startScriptedModel());
  const tools = resources.use(await startToolServer());
  const embeddings = resources.use(await startEmbeddingServer());

  const slowAnswer = Promise.withResolvers<void>();
  models.script('lead', coordinating([{ id: 'reader' }]));
  models.script('reader', calling('look_up', '{"order":17}'));
  const requests = {
    clerk: models.script('clerk', calling('refund', REFUND_ARGUMENTS)),
    slow: models.script('slow', [{ text: 'At last.', holdUntil: slowAnswer.promise }]),
    refund: tools.route('refund'),
    lookUp: tools.route('look_up'),
    webhook: tools.route('webhook'),
  };

  const running = resources.move();
  return {
    tools,
    urls: { models: models.url, tools: tools.url, embeddings: embeddings.url },
    requests,
    /** Until then, the model `slow` keeps its callers waiting. */
    letSlowModelAnswer: slowAnswer.resolve,
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}

export type StandIns = Awaited<ReturnType<typeof startStandIns>>;
