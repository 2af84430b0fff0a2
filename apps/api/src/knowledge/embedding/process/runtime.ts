import { availableParallelism } from 'node:os';
import type { EmbeddingOptions } from '@signalbox/contracts';
import type { InferenceSession, Tensor } from 'onnxruntime-web';

export interface Runtime {
  name: EmbeddingOptions['runtime'];
  open: (weights: Uint8Array) => Promise<InferenceSession>;
  Tensor: typeof Tensor;
}

/** Half the cores stay free for requests and the database. */
const THREADS = Math.max(1, Math.min(4, Math.floor(availableParallelism() / 2)));

/** The native runtime is optional: npm leaves it out when its install script fails. */
export async function loadRuntime(): Promise<Runtime> {
  const options = { intraOpNumThreads: THREADS, interOpNumThreads: 1 };
  try {
    const { InferenceSession, Tensor } = await import('onnxruntime-node');
    return { name: 'NATIVE', Tensor, open: (weights) => InferenceSession.create(weights, options) };
  } catch {
    const { env, InferenceSession, Tensor } = await import('onnxruntime-web');
    env.wasm.numThreads = THREADS;
    return { name: 'WEBASSEMBLY', Tensor, open: (weights) => InferenceSession.create(weights) };
  }
}
