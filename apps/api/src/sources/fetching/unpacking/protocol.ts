import type { Confinement } from '../confinement.ts';
import type { Snapshot, SnapshotLimits } from '../snapshot.ts';

export type Task = { paths: string[] } & (
  | { kind: 'ARCHIVE'; content: Buffer }
  | { kind: 'LOCAL_GIT'; ref: string | null; confinement: Confinement }
  | { kind: 'REMOTE_GIT'; ref: string | null }
);

/** The process is never told a repository's address or credentials. */
export interface GitRequest {
  method: string;
  /** Below the repository's address. */
  path: string;
  headers: Record<string, string>;
  body?: Buffer;
}

export interface GitAnswer {
  mediaType: string | undefined;
  content: Buffer;
}

export interface Order {
  task: Task;
  limits: SnapshotLimits;
}

export type Report =
  | { status: 'ready' }
  | { status: 'asking'; request: GitRequest }
  | { status: 'read'; snapshot: Snapshot }
  | { status: 'failed'; message: string };
