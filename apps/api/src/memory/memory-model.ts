import { Injectable } from '@nestjs/common';
import { Embedders, EmbeddingError, vectorText } from '../knowledge/index.ts';
import { Config, Problem } from '../platform/index.ts';

/** Memories are embedded by the server's local model, so that no provider is sent them for it. */
@Injectable()
export class MemoryModel {
  readonly name: string;

  constructor(
    private readonly embedders: Embedders,
    config: Config,
  ) {
    this.name = config.embeddingModel;
  }

  /** As pgvector reads it. Never call it inside a transaction. */
  async embed(text: string, purpose: 'query' | 'passage'): Promise<string> {
    try {
      const embedder = await this.embedders.open({
        embeddingModel: this.name,
        embeddingProviderId: null,
        tokenizer: null,
        chunkSize: 0,
        chunkOverlap: 0,
      });
      const [vector = []] = await embedder.embed([text], purpose);
      return vectorText(vector);
    } catch (error) {
      if (error instanceof EmbeddingError) throw new Problem(503, 'UNAVAILABLE', error.message);
      throw error;
    }
  }
}
