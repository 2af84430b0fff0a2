import { randomUUID } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { Config, MINUTE, Outbound, Shutdown } from '../../platform/index.ts';
import { WEIGHT_FILES } from './process/protocol.ts';

export type OnDownload = (bytes: number, totalBytes: number) => void;

interface Download {
  finished: Promise<void>;
  listeners: Set<OnDownload>;
}

export const HUB_NAME = /^[A-Za-z\d][\w.-]*\/[A-Za-z\d][\w.-]*$/;

const SETTINGS_FILES = ['config.json', 'sentence_bert_config.json', '1_Pooling/config.json'];
/** Fetched last, so that its presence says that the files before it are there. */
const TOKENIZER_FILE = 'tokenizer.json';
const MAX_FILE_BYTES = 2 * 1024 ** 3;
const REPORT_EVERY_MS = 300;

/** Downloads a model's files once. Each appears whole or not at all, also with several servers. */
@Injectable()
export class ModelFiles {
  private readonly downloads = new Map<string, Download>();

  constructor(
    private readonly config: Config,
    private readonly outbound: Outbound,
    private readonly shutdown: Shutdown,
  ) {}

  /** The folder that holds the model's tokenizer and settings. */
  async tokenizerOf(model: string): Promise<string> {
    const folder = this.folderOf(model);
    if (isAbsolute(model) || existsSync(join(folder, TOKENIZER_FILE))) return folder;
    await this.once(`tokenizer of ${model}`, undefined, async () => {
      for (const file of SETTINGS_FILES) await this.fetch(model, file);
      await this.fetchOneOf(model, ['tokenizer_config.json']);
      await this.fetchOneOf(model, [TOKENIZER_FILE]);
    });
    return folder;
  }

  /** The same folder, with the weights too. */
  async wholeModel(model: string, onDownload?: OnDownload): Promise<string> {
    const folder = await this.tokenizerOf(model);
    const isThere = WEIGHT_FILES.some((file) => existsSync(join(folder, file)));
    if (isAbsolute(model) || isThere) return folder;
    await this.once(model, onDownload, (report) => this.fetchOneOf(model, WEIGHT_FILES, report));
    return folder;
  }

  private folderOf(model: string): string {
    if (isAbsolute(model)) return model;
    if (!HUB_NAME.test(model))
      throw new Error('it is neither a folder nor a name like owner/model');
    return join(this.config.modelsDir, model);
  }

  /** Whoever asks meanwhile shares the download and its progress. */
  private once(
    key: string,
    listener: OnDownload | undefined,
    start: (report: OnDownload) => Promise<void>,
  ): Promise<void> {
    let download = this.downloads.get(key);
    if (!download) {
      const listeners = new Set<OnDownload>();
      const finished = start((bytes, total) => listeners.forEach((tell) => tell(bytes, total)));
      download = { listeners, finished: finished.finally(() => this.downloads.delete(key)) };
      this.downloads.set(key, download);
    }
    if (listener) download.listeners.add(listener);
    return download.finished;
  }

  private async fetchOneOf(model: string, files: string[], report?: OnDownload): Promise<void> {
    for (const file of files) if (await this.fetch(model, file, report)) return;
    throw new Error(`${this.config.modelHubUrl} has no ${files[0]} for it`);
  }

  /** False if the model has no such file. */
  private async fetch(model: string, file: string, report?: OnDownload): Promise<boolean> {
    const { status, headers, body } = await this.outbound.send({
      method: 'GET',
      url: new URL(`${this.config.modelHubUrl}/${model}/resolve/main/${file}`),
      trust: 'registered',
      headers: {},
      signal: this.shutdown.signal,
      idleTimeoutMs: MINUTE,
      maxResponseBytes: MAX_FILE_BYTES,
    });
    if (status !== 200) {
      await buffer(body);
      // The hub answers 401 for a model that does not exist.
      if (status === 404 || status === 401) return false;
      throw new Error(`${this.config.modelHubUrl} answered ${status}`);
    }

    const target = join(this.folderOf(model), file);
    const draft = `${target}.${randomUUID()}.part`;
    const totalBytes = Number(headers.get('content-length') ?? 0);
    try {
      await mkdir(dirname(target), { recursive: true });
      await pipeline(reporting(body, totalBytes, report), createWriteStream(draft));
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
    return true;
  }
}

async function* reporting(
  body: AsyncIterable<Buffer>,
  totalBytes: number,
  report: OnDownload | undefined,
): AsyncGenerator<Buffer> {
  let bytes = 0;
  let reportAt = 0;
  for await (const piece of body) {
    bytes += piece.length;
    if (performance.now() >= reportAt) {
      report?.(bytes, totalBytes);
      reportAt = performance.now() + REPORT_EVERY_MS;
    }
    yield piece;
  }
}
