import { useWindowEvent } from '@mantine/hooks';
import type { UploadFields } from '@signalbox/contracts';
import { useRef, useState } from 'react';
import { refreshTopic } from '../../../lib/live/refresh-topic.ts';
import { isTooLarge, uploadFile, type Accepted } from './api.ts';

type Progress =
  | { state: 'waiting' | 'sending' }
  | { state: 'refused'; error: string; retry: (() => void) | undefined }
  | { state: 'accepted'; accepted: Accepted; acceptedAt: number };

export interface Upload {
  key: number;
  name: string;
  collectionId: string;
  labels: string[];
  progress: Progress;
}

export interface Uploads {
  /** The latest batch first. */
  all: Upload[];
  send: (files: File[], fields: UploadFields) => void;
  /** Lists a web page beside the files. */
  record: (accepted: Accepted, labels: string[]) => void;
  clearFinished: (collectionId: string) => void;
}

export function isUnsent({ progress: { state } }: Upload): boolean {
  return state === 'waiting' || state === 'sending';
}

/**
 * Each file gets a request of its own, so that it fails alone. They go one at a time, which leaves
 * the browser's few connections to the rest of the page.
 */
export function useUploads(): Uploads {
  const [all, setAll] = useState<Upload[]>([]);
  const lastKey = useRef(0);
  const queue = useRef(Promise.resolve());

  useWindowEvent('beforeunload', (event) => {
    if (all.some(isUnsent)) event.preventDefault();
  });

  function enqueue(key: number, file: File, fields: UploadFields): void {
    const report = (progress: Progress): void =>
      setAll((uploads) => uploads.map((each) => (each.key === key ? { ...each, progress } : each)));

    report({ state: 'waiting' });
    queue.current = queue.current.then(async () => {
      report({ state: 'sending' });
      try {
        report(acceptance(await uploadFile(file, fields)));
        void refreshTopic('knowledge');
      } catch (error) {
        const message = error instanceof Error ? error.message : String(error);
        const retry = isTooLarge(file) ? undefined : () => enqueue(key, file, fields);
        report({ state: 'refused', error: message, retry });
      }
    });
  }

  return {
    all,
    send(files, fields) {
      const { collectionId, labels = [] } = fields;
      const batch = files.map((file) => ({ file, key: ++lastKey.current }));
      const added = batch.map(({ file: { name }, key }): Upload => {
        return { key, name, collectionId, labels, progress: { state: 'waiting' } };
      });
      setAll((uploads) => [...added, ...uploads]);
      for (const { key, file } of batch) enqueue(key, file, fields);
    },
    record(accepted, labels) {
      const { name, collectionId } = accepted;
      const progress = acceptance(accepted);
      const added = { key: ++lastKey.current, name, collectionId, labels, progress };
      setAll((uploads) => [added, ...uploads]);
      void refreshTopic('knowledge');
    },
    clearFinished(id) {
      setAll((uploads) => uploads.filter((each) => each.collectionId !== id || isUnsent(each)));
    },
  };
}

function acceptance(accepted: Accepted): Progress {
  return { state: 'accepted', accepted, acceptedAt: Date.now() };
}
