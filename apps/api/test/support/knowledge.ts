import { setTimeout as delay } from 'node:timers/promises';
import type { Client } from './client.ts';
import { unique } from './given.ts';

export type Files = Record<string, string | Uint8Array>;

export function formOf(fields: Record<string, string>, files: Files): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  for (const [name, content] of Object.entries(files))
    form.append('file', new Blob([content]), name);
  return form;
}

/** Reads `path` until `isDone` holds for the answer, which a first download of the model can delay. */
export async function readUntil(
  api: Client,
  path: string,
  isDone: (body: any) => boolean,
): Promise<any> {
  for (let waitMs = 20; ; waitMs = Math.min(waitMs * 1.5, 500)) {
    const body = await api.read(path);
    if (isDone(body)) return body;
    await delay(waitMs);
  }
}

export function settled(api: Client, documentId: string): Promise<any> {
  return readUntil(api, `/knowledge/${documentId}`, ({ status }) => status !== 'PROCESSING');
}

/** A collection, as one client sees it. */
export class Library {
  readonly api: Client;
  readonly id: string;
  readonly path: string;

  constructor(api: Client, id: string) {
    this.api = api;
    this.id = id;
    this.path = `/knowledge/collections/${id}`;
  }

  static async create(api: Client, fields: object = {}): Promise<Library> {
    const { id } = await api.make('/knowledge/collections', {
      name: unique('collection'),
      ...fields,
    });
    return new Library(api, id);
  }

  as(api: Client): Library {
    return new Library(api, this.id);
  }

  async upload(files: Files, fields: Record<string, string> = {}): Promise<any[]> {
    const form = formOf({ collectionId: this.id, ...fields }, files);
    return (await this.api.make('/knowledge/upload', form)).documents;
  }

  /** Uploads, and gives the documents once each is indexed or has failed. */
  async add(files: Files, fields: Record<string, string> = {}): Promise<any[]> {
    const documents = [];
    for (const { id } of await this.upload(files, fields))
      documents.push(await settled(this.api, id));
    return documents;
  }

  async search(query: string, fields: object = {}): Promise<any[]> {
    return (await this.api.make('/knowledge/search', { collectionId: this.id, query, ...fields }))
      .results;
  }

  async namesFound(query: string, fields: object = {}): Promise<string[]> {
    return (await this.search(query, fields)).map((result) => result.documentName);
  }

  async assign(agentId: string): Promise<void> {
    const { status, text } = await this.api.put(`${this.path}/agents/${agentId}`);
    if (status !== 200) throw new Error(text);
  }

  /** The collection, once no rebuild is under way or it has failed. */
  rebuilt(): Promise<any> {
    return readUntil(
      this.api,
      this.path,
      ({ rebuild }) => rebuild === null || rebuild.error !== null,
    );
  }
}
