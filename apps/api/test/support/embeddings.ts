import { createHash } from 'node:crypto';
import type { Client } from './client.ts';
import { unique } from './given.ts';
import { sendJson, startLoopback, type Loopback } from './loopback.ts';

export interface EmbeddingServer extends Loopback {
  /** Every text that it was sent. */
  texts: string[];
  /** Runs before each answer. It can hold that back, or give a status to refuse with. */
  intercept: (texts: string[]) => unknown;
  /** Registers it, and gives a collection's fields for one of its models. */
  settings(
    admin: Client,
    dimensions?: number,
  ): Promise<{ embeddingProviderId: string; embeddingModel: string }>;
}

/** Stands in for a provider. The model `words-N` counts words into N dimensions. */
export async function startEmbeddingServer(): Promise<EmbeddingServer> {
  let providerId: string | undefined;
  const loopback = await startLoopback(async ({ body }, response) => {
    const { model, input } = JSON.parse(body);
    server.texts.push(...input);
    const status = await server.intercept(input);
    if (typeof status === 'number')
      return sendJson(response, { error: { message: 'Refused' } }, status);

    const dimensions = Number(model.split('-').at(-1));
    const data = input.map((text: string) => ({ embedding: wordCounts(text, dimensions) }));
    return sendJson(response, { data });
  });

  const server: EmbeddingServer = {
    ...loopback,
    texts: [],
    intercept: () => undefined,
    async settings(admin, dimensions = 64) {
      const provider = {
        name: unique('embeddings'),
        kind: 'openai-compatible',
        baseUrl: `${loopback.url}/v1`,
      };
      providerId ??= (await admin.make('/providers', provider)).id as string;
      return { embeddingProviderId: providerId, embeddingModel: `words-${dimensions}` };
    },
  };
  return server;
}

function wordCounts(text: string, dimensions: number): number[] {
  const vector = Array.from({ length: dimensions }, () => 0.001);
  for (const word of text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []) {
    vector[createHash('md5').update(word).digest().readUInt32BE() % dimensions]! += 1;
  }
  return vector;
}
