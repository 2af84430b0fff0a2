import type { SkippedFile } from '@signalbox/contracts';
import { describeBytes } from '../../platform/text.ts';

/** The source's own fault. The message is for the user. */
export class SourceError extends Error {}

export interface FoundFile {
  path: string;
  content: Buffer;
  mediaType?: string;
  /** Decides whether it has changed, in place of its content. */
  fingerprint?: string;
  /** Where in its folder it really is. That differs from `path` for a link. */
  realPath?: string;
}

/** What a source holds at one moment. Nothing is stored until the whole of it is there. */
export interface Snapshot {
  files: FoundFile[];
  skipped: SkippedFile[];
  revision: string | null;
  /** Set if a part was out of reach. Only what is known to be `gone` is removed then. */
  incomplete?: { reason: string; gone: string[] };
}

export interface SnapshotLimits {
  documentBytes: number;
  sourceBytes: number;
  sourceEntries: number;
  sourceFiles: number;
  unpackedBytes: number;
}

/** A longer one would not fit the index on paths. */
const LONGEST_PATH_BYTES = 2000;

/** Collects a snapshot within the limits that keep a source from filling the memory. */
export class SnapshotBuilder {
  private readonly files = new Map<string, FoundFile>();
  private readonly skipped: SkippedFile[] = [];
  private bytes = 0;
  private entries = 0;
  readonly limits: SnapshotLimits;

  constructor(limits: SnapshotLimits) {
    this.limits = limits;
  }

  /** Call it for everything that is looked at, taken or not. */
  countEntry(): void {
    if (++this.entries > this.limits.sourceEntries)
      throw new SourceError(`It has more than ${this.limits.sourceEntries} files and folders.`);
  }

  /** Ask before reading a file. One that is too large is noted as skipped. */
  admits(path: string, bytes: number): boolean {
    if (bytes > this.limits.documentBytes) {
      this.skip(path, `It is larger than ${describeBytes(this.limits.documentBytes)}`);
      return false;
    }
    if (this.files.size >= this.limits.sourceFiles)
      throw new SourceError(`More than ${this.limits.sourceFiles} files match. Narrow the paths.`);
    if (this.bytes + bytes > this.limits.sourceBytes) {
      const limit = describeBytes(this.limits.sourceBytes);
      throw new SourceError(`Its files hold more than ${limit}. Narrow the paths.`);
    }
    return true;
  }

  add(file: FoundFile): void {
    const { path, content } = file;
    if (Buffer.byteLength(path) > LONGEST_PATH_BYTES || /\p{Cc}|\p{Cs}/u.test(path)) {
      this.skip(path, 'Its name is too long or holds control characters');
    } else if (this.admits(path, content.length)) {
      this.bytes += content.length;
      this.files.set(path, file);
    }
  }

  skip(path: string, reason: string): void {
    this.skipped.push({ path: path.slice(0, 300), reason });
  }

  finish(revision: string | null = null): Snapshot {
    return { files: [...this.files.values()], skipped: this.skipped, revision };
  }
}
