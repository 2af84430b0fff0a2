import { Injectable } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';
import sql from 'sql-template-tag';
import {
  Clock,
  Database,
  Housekeeping,
  Jobs,
  MINUTE,
  type JobHandler,
  type JobType,
} from '../../platform/index.ts';
import { Clearance, type KeepingCtx } from '../clearance.ts';
import { CollectionStore } from '../collections/collection-store.ts';
import { DocumentReader } from '../documents/document-reader.ts';
import { DocumentStore } from '../documents/document-store.ts';
import type { IncomingFile } from '../documents/file-store.ts';
import type { DocumentRow } from '../rows.ts';
import { PageError, PageFetcher } from './page-fetcher.ts';

interface Fetch {
  documentId: string;
}

const FETCH: JobType<Fetch> = { name: 'fetch-page', concurrency: 4 };

/** Keeps the documents that come from an address up to date. A failure leaves the last good version. */
@Injectable()
export class Pages implements JobHandler<Fetch> {
  constructor(
    private readonly db: Database,
    private readonly clearance: Clearance,
    private readonly clock: Clock,
    private readonly collections: CollectionStore,
    private readonly documents: DocumentStore,
    private readonly fetcher: PageFetcher,
    private readonly housekeeping: Housekeeping,
    private readonly jobs: Jobs,
    private readonly reader: DocumentReader,
  ) {
    jobs.handle(FETCH, this);
  }

  async fetchNow(ctx: KeepingCtx, documentId: string): Promise<void> {
    await this.db.query(
      ctx,
      sql`UPDATE knowledge_documents SET fetching = true WHERE id = ${documentId}`,
    );
    await this.jobs.enqueue(ctx, FETCH, { documentId });
  }

  @Interval(MINUTE)
  refreshDue(): Promise<void> {
    return this.housekeeping.run('page refresh', () =>
      this.clearance.keepAsSystem(async (ctx) => {
        const now = this.clock.now();
        const due = await this.db.query<Fetch>(
          ctx,
          sql`UPDATE knowledge_documents
                 SET next_refresh_at = ${now}::timestamptz + make_interval(hours => refresh_hours)
               WHERE id IN (SELECT id FROM knowledge_documents WHERE next_refresh_at <= ${now}
                               FOR NO KEY UPDATE SKIP LOCKED)
              RETURNING id AS document_id`,
        );
        await this.jobs.enqueueAll(ctx, FETCH, due);
      }),
    );
  }

  async run({ documentId }: Fetch, stopping: AbortSignal): Promise<void> {
    const document = await this.clearance.keepAsSystem((ctx) =>
      this.db.first<DocumentRow>(
        ctx,
        sql`SELECT url FROM knowledge_documents WHERE id = ${documentId}`,
      ),
    );
    if (!document?.url) return;

    try {
      await this.record(documentId, await this.fetcher.fetch(document.url, stopping));
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      await this.record(documentId, error);
    }
  }

  giveUp({ documentId }: Fetch): Promise<void> {
    const error = new PageError(
      "Fetching was interrupted again and again. The server's log has the cause.",
    );
    return this.record(documentId, error);
  }

  private record(id: string, outcome: IncomingFile | PageError): Promise<void> {
    return this.clearance.keepAsSystem(async (ctx) => {
      await this.collections.lockFound(
        ctx,
        sql`SELECT collection_id FROM knowledge_documents WHERE id = ${id}`,
      );
      const hasFailed = outcome instanceof PageError;
      const isThere = await this.db.first(
        ctx,
        sql`UPDATE knowledge_documents
               SET fetching = false, fetch_error = ${hasFailed ? outcome.message : null},
                   fetched_at = coalesce(${hasFailed ? null : this.clock.now()}, fetched_at)
             WHERE id = ${id} RETURNING id`,
      );
      if (!isThere || hasFailed) return;

      const document = await this.reader.row(ctx, id);
      if (document.sha256 === outcome.sha256) await this.documents.retry(ctx, document);
      else await this.documents.addVersions(ctx, [{ document, file: outcome }]);
    });
  }
}
