import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { InferenceSession, Tensor } from 'onnxruntime-web';
import { WEIGHT_FILES, type ModelTraits } from './protocol.ts';
import type { Runtime } from './runtime.ts';
import type { Tokenizer } from './tokenizers.ts';

/** A sentence embedding model in ONNX form. */
export class LocalModel {
  private readonly runtime: Runtime;
  private readonly session: InferenceSession;
  private readonly tokenizer: Tokenizer;

  private constructor(runtime: Runtime, session: InferenceSession, tokenizer: Tokenizer) {
    this.runtime = runtime;
    this.session = session;
    this.tokenizer = tokenizer;
  }

  static async load(runtime: Runtime, folder: string, tokenizer: Tokenizer): Promise<LocalModel> {
    const weights = WEIGHT_FILES.map((file) => join(folder, file)).find((file) => existsSync(file));
    if (!weights) throw new Error(`it has none of ${WEIGHT_FILES.join(', ')}`);
    return new LocalModel(runtime, await runtime.open(await readFile(weights)), tokenizer);
  }

  /** One text at a time: in a batch, a quantised model's vector depends on the other texts. */
  async embed(text: string, { window, pooling }: ModelTraits): Promise<Float32Array> {
    const { ids } = this.tokenizer.encode(text);
    // Only a query can be too long. It keeps its closing token.
    if (ids.length > window) ids.splice(window - 1, ids.length - window);

    const outputs = await this.session.run(this.inputsFor(ids));
    const output = outputs.last_hidden_state ?? Object.values(outputs)[0];
    const dimensions = output?.dims.at(-1);
    if (!(output?.data instanceof Float32Array) || !dimensions)
      throw new Error('its output is not a vector for each token');

    const states = pooling === 'cls' ? output.data.subarray(0, dimensions) : output.data;
    return unitSum(states, dimensions);
  }

  private inputsFor(ids: number[]): Record<string, Tensor> {
    const values: Record<string, number[]> = {
      input_ids: ids,
      attention_mask: ids.map(() => 1),
      token_type_ids: ids.map(() => 0),
    };
    const inputs = this.session.inputNames.map((name): [string, Tensor] => {
      const given = values[name];
      if (!given) throw new Error(`it asks for an unknown input, ${name}`);
      const data = BigInt64Array.from(given, BigInt);
      return [name, new this.runtime.Tensor('int64', data, [1, ids.length])];
    });
    return Object.fromEntries(inputs);
  }
}

/** The rows' sum, scaled to length 1, which is also their mean so scaled. */
function unitSum(rows: Float32Array, dimensions: number): Float32Array {
  const sum = new Float32Array(dimensions);
  for (let at = 0; at < rows.length; at++) {
    sum[at % dimensions] = (sum[at % dimensions] ?? 0) + (rows[at] ?? 0);
  }
  const length = Math.hypot(...sum);
  return sum.map((value) => value / length);
}
