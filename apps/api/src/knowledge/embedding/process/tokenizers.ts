import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as huggingFace from '@huggingface/tokenizers';

/** The package's own types do not resolve under Node's module rules. */
export interface Tokenizer {
  encode(text: string): { ids: number[] };
  tokenize(text: string, options: { add_special_tokens: boolean }): string[];
}

const { Tokenizer } = huggingFace as {
  Tokenizer: new (definition: object, settings: object) => Tokenizer;
};

export interface TokenCounter {
  count: (text: string) => number;
  /** How many the tokenizer puts around every text. */
  specialTokens: number;
}

export async function loadTokenizer(folder: string): Promise<Tokenizer> {
  const read = async (file: string): Promise<object> =>
    JSON.parse(await readFile(join(folder, file), 'utf8')) as object;
  return new Tokenizer(await read('tokenizer.json'), await read('tokenizer_config.json'));
}

export function counterOf(tokenizer: Tokenizer): TokenCounter {
  return {
    count: (text) => tokenizer.tokenize(text, { add_special_tokens: false }).length,
    specialTokens: tokenizer.encode('').ids.length,
  };
}

export async function openAiCounter(): Promise<TokenCounter> {
  const { Tiktoken } = await import('js-tiktoken/lite');
  const { default: ranks } = await import('js-tiktoken/ranks/cl100k_base');
  const tokenizer = new Tiktoken(ranks);
  // A document that spells out a special token holds plain text.
  return { count: (text) => tokenizer.encode(text, [], []).length, specialTokens: 0 };
}
