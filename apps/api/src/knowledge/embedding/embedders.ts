import { Injectable } from '@nestjs/common';
import type { EmbeddingOptions, IndexSettings } from '@signalbox/contracts';
import { EmbeddingCaller, ModelCaller, type ProviderRow } from '../../models/index.ts';
import {
  Config,
  errorMessage,
  MINUTE,
  pause,
  SECOND,
  Shutdown,
  SYSTEM,
  truncate,
  type Ctx,
} from '../../platform/index.ts';
import type { Block } from '../extraction/index.ts';
import { ModelFiles, type OnDownload } from './model-files.ts';
import { ModelHost, ModelProcessLostError } from './model-host.ts';
import type { Chunked, ModelTraits, Purpose } from './process/protocol.ts';
import { traitsAtProvider, traitsIn } from './traits.ts';
import type { Vector } from './vectors.ts';

/** An index's model, ready for use. */
export interface Embedder {
  chunk(blocks: Block[]): Promise<Chunked>;
  embed(texts: string[], purpose: Purpose): Promise<Vector[]>;
}

/** The model cannot be had or used. The message is for the user. */
export class EmbeddingError extends Error {}

const CALL_TIMEOUT_MS: Record<Purpose, number> = { query: 15 * SECOND, passage: 2 * MINUTE };
/** Somebody waits for a query, and a search can do without its vector. */
const RETRY_DELAYS_MS: Record<Purpose, number[]> = { query: [], passage: [500, 2000, 8000] };

@Injectable()
export class Embedders {
  private readonly knownTraits = new Map<string, ModelTraits>();

  constructor(
    private readonly caller: EmbeddingCaller,
    private readonly config: Config,
    private readonly files: ModelFiles,
    private readonly host: ModelHost,
    private readonly models: ModelCaller,
    private readonly shutdown: Shutdown,
  ) {}

  async options(ctx: Ctx): Promise<EmbeddingOptions> {
    const providers = await this.caller.providers(ctx);
    return {
      localModel: this.config.embeddingModel,
      runtime: await this.host.ask(this.shutdown.signal, 'runtime'),
      providers: providers.map(({ id, name }) => ({ id, name })),
    };
  }

  /** Downloads what is missing. This and the embedder's methods throw `EmbeddingError`. */
  async open(settings: IndexSettings, onDownload?: OnDownload): Promise<Embedder> {
    const { embeddingModel: name, chunkSize, chunkOverlap } = settings;
    const { signal } = this.shutdown;
    const provider = await this.providerOf(settings);
    const traits = await this.explaining(
      `The embedding model ${name} could not be loaded`,
      this.traitsOf(settings, provider, onDownload),
    );

    const failed = `The embedding model ${name} failed`;
    return {
      chunk: (blocks) =>
        this.explaining(
          failed,
          this.host.ask(signal, 'chunk', traits, { blocks, chunkSize, chunkOverlap }),
        ),
      embed: (texts, purpose) =>
        this.explaining<Vector[]>(
          failed,
          provider
            ? this.embedAt(provider, { name, traits }, texts, purpose)
            : this.host.ask(signal, 'embed', traits, texts, purpose),
        ),
    };
  }

  private async providerOf(settings: IndexSettings): Promise<ProviderRow | undefined> {
    if (settings.embeddingProviderId === null) return undefined;
    const provider = await this.models.findProvider(SYSTEM, settings.embeddingProviderId);
    if (!provider) throw new EmbeddingError("The embedding model's provider has been deleted.");
    return provider;
  }

  private async traitsOf(
    { embeddingModel, tokenizer }: IndexSettings,
    provider: ProviderRow | undefined,
    onDownload: OnDownload | undefined,
  ): Promise<ModelTraits> {
    if (provider && tokenizer === null) return traitsAtProvider(provider.kind, embeddingModel);

    const name = tokenizer ?? embeddingModel;
    const folder = await (provider
      ? this.files.tokenizerOf(name)
      : this.files.wholeModel(name, onDownload));
    const key = JSON.stringify([folder, provider?.id]);
    const traits =
      this.knownTraits.get(key) ?? (await traitsIn(folder, name, { isLocal: !provider }));
    this.knownTraits.set(key, traits);
    return traits;
  }

  private async embedAt(
    provider: ProviderRow,
    { name, traits }: { name: string; traits: ModelTraits },
    given: string[],
    purpose: Purpose,
  ): Promise<Vector[]> {
    // A provider may refuse a long query, and no model makes many more tokens than characters.
    const fitting =
      purpose === 'query' ? given.map((text) => truncate(text, traits.window)) : given;
    const texts = fitting.map((text) => traits.prefixes[purpose] + text);

    for (let retries = 0; ; retries++) {
      const timeout = AbortSignal.timeout(CALL_TIMEOUT_MS[purpose]);
      const signal = AbortSignal.any([this.shutdown.signal, timeout]);
      const outcome = await this.caller.call(provider, { model: name, texts, signal });
      if (outcome.type === 'embedded') return outcome.vectors;

      const delayMs = RETRY_DELAYS_MS[purpose][retries];
      if (!outcome.retryable || delayMs === undefined) throw new Error(outcome.message);
      await pause(Math.min(outcome.retryAfterMs ?? delayMs, MINUTE), this.shutdown.signal);
    }
  }

  private async explaining<Result>(what: string, work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } catch (error) {
      this.shutdown.signal.throwIfAborted();
      const cause = errorMessage(error).replace(/\.$/, '');
      throw new EmbeddingError(`${what}: ${cause}.`, { cause: error });
    }
  }
}

/** Another try, in a new process, may succeed. */
export function isPassing(error: EmbeddingError): boolean {
  return error.cause instanceof ModelProcessLostError;
}
