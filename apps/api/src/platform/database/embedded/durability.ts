import fs from 'node:fs';
import { join } from 'node:path';
import { type Extension, PGlite } from '@electric-sql/pglite';

/** The part of Emscripten's Node file layer that is patched here. */
interface NodeFileLayer {
  tryFSOperation(operation: () => void): void;
  stream_ops: { fsync?: (stream: { nfd: number }) => number };
}

/** PGlite's defaults turn syncing off (`-F`), and its `fdatasync` does nothing. */
export const durableStartParams: string[] = [
  ...PGlite.defaultStartParams.filter((param) => param !== '-F'),
  '-c',
  'wal_sync_method=fsync',
];

/** Gives PGlite's file layer the `fsync` that it lacks, in time for crash recovery to use it. */
export const realFsync: Extension = {
  name: 'real-fsync',
  setup(_database, options: { preRun?: unknown[] }) {
    const preRun = [...(options.preRun ?? []), addFsync];
    return Promise.resolve({ emscriptenOpts: { ...options, preRun } });
  },
};

function addFsync({ NODEFS: files }: { NODEFS: NodeFileLayer }): void {
  files.stream_ops.fsync = (stream) => {
    files.tryFSOperation(() => syncDescriptor(stream.nfd));
    return 0;
  };
}

function syncDescriptor(descriptor: number): void {
  // Windows cannot sync a folder.
  if (process.platform === 'win32' && fs.fstatSync(descriptor).isDirectory()) return;
  fs.fsyncSync(descriptor);
}

export function syncPath(path: string): void {
  const descriptor = fs.openSync(path, fs.statSync(path).isDirectory() ? 'r' : 'r+');
  try {
    syncDescriptor(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function syncTree(folder: string): void {
  for (const entry of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    syncPath(join(folder, entry));
  }
  syncPath(folder);
}
