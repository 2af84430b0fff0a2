import { hash } from 'node:crypto';
import type { SkippedFile } from '@signalbox/contracts';
import { sortOf } from '../../knowledge/index.ts';
import type { FoundFile, Snapshot } from '../fetching/snapshot.ts';

export interface StoredFile {
  path: string;
  sha256: string;
  documentId: string | null;
}

export interface NewFile extends FoundFile {
  isText: boolean;
  fingerprint: string;
}

export interface Changes {
  added: NewFile[];
  changed: NewFile[];
  removed: string[];
  unchanged: number;
  skipped: SkippedFile[];
}

/** What has to be written for the stored files to equal the snapshot. */
export function changesOf(
  stored: StoredFile[],
  snapshot: Snapshot,
  { index }: { index: boolean },
): Changes {
  const changes: Changes = {
    added: [],
    changed: [],
    removed: [],
    unchanged: 0,
    skipped: [...snapshot.skipped],
  };
  const left = new Map(stored.map((file) => [file.path, file]));
  const gone = new Set(snapshot.incomplete?.gone);

  for (const file of snapshot.files) {
    const { path, content, mediaType } = file;
    const sort = sortOf({ name: path, bytes: content, mediaType });
    if (sort === 'OTHER' || isBlank(content)) {
      const reason = sort === 'OTHER' ? 'It is not text, a PDF or a Word document' : 'It is empty';
      changes.skipped.push({ path, reason });
      gone.add(path);
      continue;
    }
    const earlier = left.get(path);
    left.delete(path);
    const { fingerprint = hash('sha256', content) } = file;
    const isSame = earlier?.sha256 === fingerprint;
    if (isSame && (earlier.documentId !== null || !index)) changes.unchanged++;
    else
      changes[earlier ? 'changed' : 'added'].push({
        ...file,
        fingerprint,
        isText: sort === 'TEXT',
      });
  }
  changes.removed = [...left.keys()].filter((path) => !snapshot.incomplete || gone.has(path));
  return changes;
}

function isBlank(content: Buffer): boolean {
  return content.every((byte) => byte <= 0x20);
}
