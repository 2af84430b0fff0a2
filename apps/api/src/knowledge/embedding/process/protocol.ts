import type { EmbeddingOptions } from '@signalbox/contracts';
import type { TextChunk } from '../../chunking/chunker.ts';
import type { Block } from '../../extraction/extraction.ts';

/** What a model needs besides its weights. */
export interface ModelTraits {
  /** Its files. Without them, chunks are measured with OpenAI's tokenizer. */
  folder?: string;
  /** The most tokens that it reads, special ones included. */
  window: number;
  /** Its tokenizer is not public, so a chunk is also held to `window` bytes. */
  isWindowInBytes?: boolean;
  pooling: 'mean' | 'cls';
  /** What it was trained to find before a text of each kind. */
  prefixes: Record<Purpose, string>;
}

export type Purpose = 'query' | 'passage';

interface ChunkRequest {
  blocks: Block[];
  chunkSize: number;
  chunkOverlap: number;
}

export interface Chunked {
  chunks: TextChunk[];
  maxTokens: number;
}

export interface Operations {
  runtime(): Promise<EmbeddingOptions['runtime']>;
  chunk(model: ModelTraits, request: ChunkRequest): Promise<Chunked>;
  embed(model: ModelTraits, texts: string[], purpose: Purpose): Promise<Float32Array[]>;
}

/** In the order of preference. */
export const WEIGHT_FILES = ['onnx/model_quantized.onnx', 'onnx/model.onnx', 'model.onnx'];
