import { Injectable } from '@nestjs/common';
import type { Deleted, KnowledgeDocument, UpdateDocument } from '@signalbox/contracts';
import sql from 'sql-template-tag';
import { Audit, conflict, invalid, notFound, type Ctx } from '../../platform/index.ts';
import { Clearance, type KeepingCtx } from '../clearance.ts';
import { assertNotBuiltIn, CollectionStore } from '../collections/collection-store.ts';
import { Pages } from '../pages/pages.ts';
import type { CollectionRow } from '../rows.ts';
import { audited } from './audited.ts';
import { DocumentReader, toDocument, type DescribedRow } from './document-reader.ts';
import { DocumentStore } from './document-store.ts';

/** Changes to one document, by a caller who may read it. */
@Injectable()
export class DocumentsService {
  constructor(
    private readonly audit: Audit,
    private readonly clearance: Clearance,
    private readonly collections: CollectionStore,
    private readonly documents: DocumentStore,
    private readonly pages: Pages,
    private readonly reader: DocumentReader,
  ) {}

  update(outer: Ctx, id: string, input: UpdateDocument): Promise<KnowledgeDocument> {
    return this.holding(outer, id, async (ctx, before, collection) => {
      assertNotBuiltIn(collection);
      if (input.labels) assertNotSynced(before, 'Change the labels of the source');
      if (input.refreshHours && before.url === null)
        throw invalid('refreshHours', 'Only a document that came from an address can be refreshed');

      const after = await this.documents.change(ctx, before, input);
      this.audit.updated(ctx, 'document', {
        before: audited(before, collection),
        after: audited(after, collection),
        unseen: after.description === before.description ? {} : { description: 'changed' },
      });
      return toDocument({ ...before, ...after });
    });
  }

  /** Fetches a page anew, or indexes a failed file again. */
  retry(outer: Ctx, id: string): Promise<KnowledgeDocument> {
    return this.holding(outer, id, async (ctx, document) => {
      if (document.url !== null) await this.pages.fetchNow(ctx, id);
      else if (!(await this.documents.retry(ctx, document)))
        throw conflict(
          'NOT_FAILED',
          `The document is ${document.status}, so there is nothing to retry.`,
        );
      return toDocument(await this.reader.row(ctx, id));
    });
  }

  delete(outer: Ctx, id: string): Promise<Deleted> {
    return this.holding(outer, id, async (ctx, document, collection) => {
      assertNotBuiltIn(collection);
      assertNotSynced(document, 'Remove it there, or narrow what the source takes');
      await this.documents.remove(ctx, collection.id, [id]);
      this.audit.deleted(ctx, 'document', audited(document, collection));
      return { id };
    });
  }

  private holding<Result>(
    outer: Ctx,
    id: string,
    work: (ctx: KeepingCtx, document: DescribedRow, collection: CollectionRow) => Promise<Result>,
  ): Promise<Result> {
    return this.clearance.keep(outer, async (ctx) => {
      const collection = await this.collections.lockFound(
        ctx,
        sql`SELECT collection_id FROM knowledge_documents WHERE id = ${id}`,
      );
      if (!collection) throw notFound('document', id);
      return work(ctx, await this.reader.readable(ctx, id), collection);
    });
  }
}

function assertNotSynced({ sourceName }: DescribedRow, advice: string): void {
  if (sourceName === null) return;
  throw conflict('SYNCED', `This document follows the source "${sourceName}". ${advice}.`);
}
