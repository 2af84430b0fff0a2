import { Injectable } from '@nestjs/common';
import type {
  AcceptedDocuments,
  AddUrl,
  LoadKnowledge,
  UpdateDocument,
  UploadFields,
} from '@signalbox/contracts';
import {
  Audit,
  Idempotency,
  invalid,
  Outbound,
  type Ctx,
  type TxCtx,
} from '../../platform/index.ts';
import { Clearance, type KeepingCtx } from '../clearance.ts';
import { Assignments } from '../collections/assignments.ts';
import { assertNotBuiltIn, CollectionStore } from '../collections/collection-store.ts';
import { Pages } from '../pages/pages.ts';
import type { CollectionRow, DocumentRow } from '../rows.ts';
import { audited } from './audited.ts';
import { DocumentReader, type DescribedRow } from './document-reader.ts';
import { DocumentStore, type Version } from './document-store.ts';
import type { IncomingFile } from './file-store.ts';

type Accepted = AcceptedDocuments['documents'][number];

/** Takes in files and addresses, each as a new document or as a new version of one. */
@Injectable()
export class Intake {
  constructor(
    private readonly assignments: Assignments,
    private readonly audit: Audit,
    private readonly clearance: Clearance,
    private readonly collections: CollectionStore,
    private readonly documents: DocumentStore,
    private readonly idempotency: Idempotency,
    private readonly outbound: Outbound,
    private readonly pages: Pages,
    private readonly reader: DocumentReader,
  ) {}

  upload(
    outer: Ctx,
    fields: UploadFields,
    files: IncomingFile[],
    key?: string,
  ): Promise<AcceptedDocuments> {
    const names = files.map((file) => file.name);
    if (files.length === 0) throw invalid('file', 'Attach at least one file');
    const repeated = names.find((name, at) => names.indexOf(name) !== at);
    if (repeated)
      throw invalid('file', `Two files are named "${repeated}", so one would replace the other`);

    const identity = ['upload', fields, files.map(({ name, sha256 }) => [name, sha256])];
    return this.idempotency.once(outer, { key, identity }, (tx) =>
      this.takeFiles(tx, fields, files),
    );
  }

  addUrl(outer: Ctx, input: AddUrl, key?: string): Promise<AcceptedDocuments> {
    return this.idempotency.once(outer, { key, identity: ['url', input] }, (ctx) =>
      this.takeUrl(ctx, input),
    );
  }

  loadForAgent(
    outer: Ctx,
    agentId: string,
    input: LoadKnowledge,
    key?: string,
  ): Promise<AcceptedDocuments> {
    return this.idempotency.once(
      outer,
      { key, identity: ['load', agentId, input] },
      async (ctx) => {
        const collectionId = await this.assignments.collectionFor(ctx, agentId, input.collectionId);
        return this.takeUrl(ctx, { ...input, collectionId });
      },
    );
  }

  private takeFiles(
    tx: TxCtx,
    { collectionId, ...details }: UploadFields,
    files: IncomingFile[],
  ): Promise<AcceptedDocuments> {
    const names = files.map((file) => file.name);
    return this.into(tx, collectionId, names, async (ctx, collection, namesakes) => {
      const documents: Accepted[] = [];
      const versions: Version[] = [];
      for (const file of files) {
        const earlier = chooseEarlier(namesakes, file.name, details.labels);
        const document = await this.addOrChange(ctx, collection, earlier, {
          name: file.name,
          url: null,
          ...details,
        });
        if (earlier?.sha256 === file.sha256 && earlier.status !== 'FAILED') {
          documents.push(acceptedOf(document, earlier.status, 'UNCHANGED'));
          continue;
        }
        if (earlier) this.audit.record(ctx, 'document.replaced', audited(document, collection));
        documents.push(acceptedOf(document, 'PROCESSING', earlier ? 'REPLACED' : 'ADDED'));
        versions.push({ document, file });
      }
      await this.documents.addVersions(ctx, versions);
      return documents;
    });
  }

  private takeUrl(
    tx: TxCtx,
    { collectionId, url: given, ...details }: AddUrl,
  ): Promise<AcceptedDocuments> {
    const url = Object.assign(new URL(given), { hash: '' }).href;
    const refusal = this.outbound.refusalOfLiteral(new URL(url), 'untrusted');
    if (refusal) throw invalid('url', `Refused: ${refusal}`);

    return this.into(tx, collectionId, [url], async (ctx, collection, namesakes) => {
      const earlier = chooseEarlier(namesakes, url, details.labels);
      const document = await this.addOrChange(ctx, collection, earlier, {
        name: url,
        url,
        ...details,
      });
      await this.pages.fetchNow(ctx, document.id);
      return [acceptedOf(document, 'PROCESSING', earlier ? 'REPLACED' : 'ADDED')];
    });
  }

  /** A namesake that the caller may not read is left alone, and they learn nothing of it. */
  private into(
    outer: TxCtx,
    collectionId: string,
    names: string[],
    take: (
      ctx: KeepingCtx,
      collection: CollectionRow,
      namesakes: DescribedRow[],
    ) => Promise<Accepted[]>,
  ): Promise<AcceptedDocuments> {
    return this.clearance.keep(outer, async (ctx) => {
      const collection = await this.collections.lockVisible(ctx, collectionId);
      assertNotBuiltIn(collection);
      const namesakes = await this.clearance.read(ctx, (reading) =>
        this.reader.named(reading, collectionId, names),
      );
      return { documents: await take(ctx, collection, namesakes) };
    });
  }

  /** A new version can add labels, but never drops one. */
  private async addOrChange(
    ctx: KeepingCtx,
    collection: CollectionRow,
    earlier: DocumentRow | undefined,
    { name, url, ...details }: Pick<DocumentRow, 'name' | 'url'> & UpdateDocument,
  ): Promise<DocumentRow> {
    if (!earlier) {
      const added = await this.documents.add(ctx, {
        collectionId: collection.id,
        name,
        url,
        ...details,
      });
      this.audit.created(ctx, 'document', audited(added, collection));
      return added;
    }

    const labels = [...new Set([...earlier.labels, ...(details.labels ?? [])])];
    const description = details.description || undefined;
    const changed = await this.documents.change(ctx, earlier, { ...details, labels, description });
    this.audit.updated(ctx, 'document', {
      before: audited(earlier, collection),
      after: audited(changed, collection),
    });
    return changed;
  }
}

/** Of several, the one with just these labels. Else the most guarded, lest a secret be published. */
function chooseEarlier(
  namesakes: DescribedRow[],
  name: string,
  labels: string[] = [],
): DescribedRow | undefined {
  const candidates = namesakes
    .filter((document) => document.name === name)
    .toSorted((a, b) => b.labels.length - a.labels.length);
  const hasJustThese = (document: DescribedRow): boolean =>
    labels.length > 0 && new Set(labels).symmetricDifference(new Set(document.labels)).size === 0;
  return candidates.find(hasJustThese) ?? candidates[0];
}

function acceptedOf(
  { id, collectionId, name }: DocumentRow,
  status: Accepted['status'],
  outcome: Accepted['outcome'],
): Accepted {
  return { id, collectionId, name, status, outcome };
}
