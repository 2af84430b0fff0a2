// The child process that tokenizes and runs local models, so that neither holds up a request.
import { answerRequests } from '../../../platform/children/index.ts';
import { chunksOf, type TextChunk } from '../../chunking/chunker.ts';
import { LocalModel } from './local-model.ts';
import type { Operations } from './protocol.ts';
import { loadRuntime } from './runtime.ts';
import { counterOf, loadTokenizer, openAiCounter } from './tokenizers.ts';
import { Turns } from './turns.ts';

const MAX_MEMORY_BYTES = 4 * 1024 ** 3;
const CHUNKS_PER_TURN = 8;

/** A failure is not remembered, so that a mended folder can be tried again. */
function remembered<Value>(
  load: (key: string) => Promise<Value>,
): (key?: string) => Promise<Value> {
  const values = new Map<string, Promise<Value>>();
  return (key = '') => {
    const value = values.get(key) ?? load(key);
    values.set(key, value);
    value.catch(() => values.delete(key));
    return value;
  };
}

const turns = new Turns();
const runtime = remembered(loadRuntime);
const tokenizerIn = remembered(loadTokenizer);
const counterIn = remembered(async (folder) =>
  folder === '' ? openAiCounter() : counterOf(await tokenizerIn(folder)),
);
const modelIn = remembered(async (folder) =>
  LocalModel.load(await runtime(), folder, await tokenizerIn(folder)),
);

const operations: Operations = {
  runtime: async () => (await runtime()).name,

  async chunk(model, { blocks, chunkSize, chunkOverlap }) {
    const { count, specialTokens } = await counterIn(model.folder);
    const readable = model.window - specialTokens - count(model.prefixes.passage);
    const maxTokens = Math.min(chunkSize, readable);
    const remaining = chunksOf(blocks, {
      maxTokens,
      overlapTokens: Math.min(chunkOverlap, Math.floor(maxTokens / 2)),
      countTokens: count,
      maxBytes: model.isWindowInBytes ? readable : undefined,
    });

    const chunks: TextChunk[] = [];
    for (let isDone = false; !isDone;) {
      await turns.take(false, () => {
        for (let taken = 0; taken < CHUNKS_PER_TURN && !isDone; taken++) {
          const next = remaining.next();
          if (next.done) isDone = true;
          else chunks.push(next.value);
        }
      });
    }
    return { chunks, maxTokens };
  },

  async embed(traits, texts, purpose) {
    const model = await modelIn(traits.folder);
    const prefix = traits.prefixes[purpose];
    return Promise.all(
      texts.map((text) =>
        turns.take(purpose === 'query', () => model.embed(prefix + text, traits)),
      ),
    );
  },
};

answerRequests(operations, () => {
  // The heap's own limit does not cover what the runtime allocates.
  if (process.memoryUsage.rss() > MAX_MEMORY_BYTES) process.exit(1);
});
// Ctrl+C reaches the whole group, and the server ends this process when it is done with it.
process.on('SIGINT', () => undefined);
