import { join } from 'node:path';
import { LocalModel } from '../../apps/api/src/knowledge/embedding/process/local-model.ts';
import { loadRuntime } from '../../apps/api/src/knowledge/embedding/process/runtime.ts';
import { loadTokenizer } from '../../apps/api/src/knowledge/embedding/process/tokenizers.ts';
import { modelsDirIn } from '../../apps/api/src/platform/config/models-dir.ts';
import { DEFAULT_EMBEDDING_MODEL } from '../../packages/contracts/src/index.ts';

const TRAITS = { window: 512, pooling: 'mean', prefixes: { query: '', passage: '' } } as const;

/** The default model in this process, with nothing around it. A server has downloaded it. */
export async function openBareModel(): Promise<(text: string) => Promise<Float32Array>> {
  const folder = join(modelsDirIn(process.env), DEFAULT_EMBEDDING_MODEL);
  const model = await LocalModel.load(await loadRuntime(), folder, await loadTokenizer(folder));
  await model.embed('The first call takes longer.', TRAITS);
  return (text) => model.embed(text, TRAITS);
}
