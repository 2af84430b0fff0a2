import {
  isWebAddress,
  type FolderOrigin,
  type GitOrigin,
  type PullPolicy,
  type SourceOrigin,
} from '@signalbox/contracts';

/** A source as its file declares it. */
export interface ProjectSource {
  name: string;
  description: string;
  /** `LOCAL` is the project's root. `UNREACHABLE` is at an address that Signalbox does not use. */
  origin: SourceOrigin | { type: 'LOCAL' | 'UNREACHABLE'; paths: string[] };
  index: boolean;
  pullPolicy: PullPolicy;
  syncIntervalMinutes: number;
}

export interface PlacedSource extends ProjectSource {
  /** Of the collection's source. Null while there is nowhere to read it from. */
  id: string | null;
}

export interface ProjectRow {
  id: string;
  name: string;
  description: string;
  root: string | null;
  library: string;
  /** Null once somebody has deleted the collection. */
  collectionId: string | null;
  sources: PlacedSource[];
  sealedCredentials: string | null;
}

/** The unindexed source that holds all files of a root which is a repository, for `file_read`. */
export const ROOT_SOURCE = '(project root)';

/** A working tree is read as the folder that it is. */
export function originAt(root: string, paths: string[]): FolderOrigin | GitOrigin {
  return isWebAddress(root) || /\.git\/?$/.test(root)
    ? { type: 'GIT', repo: root, ref: null, paths }
    : { type: 'FOLDER', folder: root, paths };
}

/** Undefined for `LOCAL` without a root, and for `UNREACHABLE`. */
export function originOf({ origin }: ProjectSource, root: string | null): SourceOrigin | undefined {
  switch (origin.type) {
    case 'LOCAL':
      return root === null ? undefined : originAt(root, origin.paths);
    case 'UNREACHABLE':
      return undefined;
    default:
      return origin;
  }
}
