import { readdir, stat } from 'node:fs/promises';
import type { PromiseFsClient } from 'isomorphic-git';
import { readFileIn, realPathIn, type Confinement } from '../confinement.ts';

type Encoding = BufferEncoding | { encoding?: BufferEncoding } | undefined;

function decoded(content: Buffer, options: Encoding): Buffer | string {
  const encoding = typeof options === 'string' ? options : options?.encoding;
  return encoding ? content.toString(encoding) : content;
}

function missing(): Promise<never> {
  return Promise.reject(Object.assign(new Error('There is no such file'), { code: 'ENOENT' }));
}

/** isomorphic-git insists on each of these. */
const UNUSED = {
  writeFile: missing,
  mkdir: missing,
  rmdir: missing,
  unlink: missing,
  lstat: missing,
  readlink: missing,
  symlink: missing,
};

/** Read-only. Whatever a link or a `.git` file points to outside does not exist. */
export function confinedStorage(confinement: Confinement): PromiseFsClient {
  const inside = (path: string): Promise<string> => realPathIn(confinement, path).catch(missing);
  return {
    promises: {
      ...UNUSED,
      readFile: async (path: string, options: Encoding) =>
        decoded(await readFileIn(confinement, path), options),
      readdir: async (path: string) => readdir(await inside(path)),
      stat: async (path: string) => stat(await inside(path)),
    },
  };
}

/** For a fetch: no name that a server sends becomes a path on disk, and a crash leaves nothing. */
export function memoryStorage(): PromiseFsClient {
  const files = new Map<string, Buffer>();
  const namesIn = (folder: string): string[] => {
    const below = [...files.keys()].filter((path) => path.startsWith(`${folder}/`));
    return [...new Set(below.map((path) => path.slice(folder.length + 1).replace(/\/.*/s, '')))];
  };
  return {
    promises: {
      ...UNUSED,
      readFile(path: string, options: Encoding) {
        const content = files.get(path);
        return content ? Promise.resolve(decoded(content, options)) : missing();
      },
      writeFile: (path: string, content: string | Uint8Array) =>
        Promise.resolve(files.set(path, Buffer.from(content))),
      mkdir: () => Promise.resolve(),
      readdir: (path: string) => Promise.resolve(namesIn(path)),
      stat(path: string) {
        const isFile = files.has(path);
        if (!isFile && namesIn(path).length === 0) return missing();
        return Promise.resolve({ isFile: () => isFile, isDirectory: () => !isFile });
      },
    },
  };
}
