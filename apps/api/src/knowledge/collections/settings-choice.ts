import { Injectable } from '@nestjs/common';
import {
  DEFAULT_CHUNK_OVERLAP,
  DEFAULT_CHUNK_SIZE,
  DEFAULT_EMBEDDING_MODEL,
  type IndexSettings,
  type UpdateCollection,
} from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { EmbeddingCaller } from '../../models/index.ts';
import {
  can,
  Config,
  Database,
  forbidden,
  invalid,
  References,
  type TxCtx,
} from '../../platform/index.ts';
import { HUB_NAME } from '../embedding/model-files.ts';

type ModelChoice = Pick<IndexSettings, 'embeddingModel' | 'embeddingProviderId' | 'tokenizer'>;

/** Works out an index's settings from what a caller gave, and refuses those that cannot work. */
@Injectable()
export class SettingsChoice {
  constructor(
    private readonly caller: EmbeddingCaller,
    private readonly config: Config,
    db: Database,
    references: References,
  ) {
    references.declare('provider', async (ctx, id) => {
      const users = await db.query<{ name: string }>(
        ctx,
        sql`SELECT name FROM knowledge_collections WHERE id IN (
              SELECT collection_id FROM knowledge_indexes
               WHERE embedding_provider_id = ${id} AND state <> 'RETIRED')`,
      );
      return users.map(({ name }) => `the collection "${name}"`);
    });
  }

  get defaults(): IndexSettings {
    return {
      embeddingModel: this.config.embeddingModel,
      embeddingProviderId: null,
      tokenizer: null,
      chunkSize: DEFAULT_CHUNK_SIZE,
      chunkOverlap: DEFAULT_CHUNK_OVERLAP,
    };
  }

  async apply(ctx: TxCtx, before: IndexSettings, input: UpdateCollection): Promise<IndexSettings> {
    const { chunkSize = before.chunkSize } = input;
    const stillFits = before.chunkOverlap <= chunkSize / 2;
    const { chunkOverlap = stillFits ? before.chunkOverlap : Math.floor(chunkSize / 10) } = input;
    if (chunkOverlap >= chunkSize) throw invalid('chunkOverlap', 'Must be less than chunkSize');
    return { ...(await this.modelOf(ctx, before, input)), chunkSize, chunkOverlap };
  }

  private async modelOf(
    ctx: TxCtx,
    before: ModelChoice,
    input: UpdateCollection,
  ): Promise<ModelChoice> {
    const embeddingProviderId = await this.providerOf(ctx, before, input);
    const hasMoved = embeddingProviderId !== before.embeddingProviderId;
    if (hasMoved && embeddingProviderId !== null && input.embeddingModel === undefined)
      throw invalid('embeddingModel', "Name one of the provider's embedding models");

    const { embeddingModel = hasMoved ? this.config.embeddingModel : before.embeddingModel } =
      input;
    const isSame = !hasMoved && embeddingModel === before.embeddingModel;
    const { tokenizer = isSame ? before.tokenizer : null } = input;

    if (embeddingProviderId === null) {
      if (tokenizer !== null) throw invalid('tokenizer', 'A local model brings its own');
      if (!isSame) this.assertMayDownload(ctx, embeddingModel, 'embeddingModel');
    } else if (tokenizer !== null && tokenizer !== before.tokenizer) {
      this.assertMayDownload(ctx, tokenizer, 'tokenizer');
    }
    return { embeddingModel, embeddingProviderId, tokenizer };
  }

  /** A model named alone is local if it can be, else the provider's if there is only one. */
  private async providerOf(
    ctx: TxCtx,
    before: ModelChoice,
    { embeddingModel: name, embeddingProviderId: givenId }: UpdateCollection,
  ): Promise<string | null> {
    if (givenId === null) return null;
    if (givenId === undefined) {
      if (name === undefined || name === before.embeddingModel) return before.embeddingProviderId;
      if (this.isDefault(name)) return null;
      if (before.embeddingProviderId !== null || HUB_NAME.test(name))
        return before.embeddingProviderId;
    }

    const providers = await this.caller.providers(ctx);
    const [chosen, other] = providers.filter(({ id }) => id === (givenId ?? id));
    if (chosen && !other) return chosen.id;
    throw givenId
      ? invalid('embeddingProviderId', 'There is no provider with this id and embedding models')
      : invalid(
          'embeddingModel',
          `Name a local model such as ${DEFAULT_EMBEDDING_MODEL}, or give embeddingProviderId too`,
        );
  }

  private assertMayDownload(ctx: TxCtx, name: string, path: string): void {
    if (this.isDefault(name)) return;
    if (!HUB_NAME.test(name))
      throw invalid(path, `Must be a name on Hugging Face, such as ${DEFAULT_EMBEDDING_MODEL}`);
    if (!can(ctx, 'models:manage'))
      throw forbidden('Downloading another model needs the permission models:manage.');
  }

  private isDefault(name: string): boolean {
    return name === this.config.embeddingModel || name === DEFAULT_EMBEDDING_MODEL;
  }
}
