import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import type { Received } from './loopback.ts';

const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];

/** A folder that goes after the file's tests. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'signalbox-sources-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Null deletes a file. */
export function writeFiles(
  folder: string,
  files: Record<string, string | Uint8Array | null>,
): string {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path);
    else writeFileSync(path, content);
  }
  return folder;
}

export function git(folder: string, ...words: string[]): string {
  return execFileSync('git', [...IDENTITY, ...words], { cwd: folder, env: GIT_ENV, stdio: 'pipe' })
    .toString()
    .trim();
}

/** Commits to `main`, in a repository that is made if need be. Gives the commit's id. */
export function commit(folder: string, files: Parameters<typeof writeFiles>[1]): string {
  git(writeFiles(folder, files), 'init', '--initial-branch=main', '--template=');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--message=Change');
  return git(folder, 'rev-parse', 'HEAD');
}

/** Answers with git's own server, for the repositories under `root`. */
export function serveGit(root: string, request: Received, response: ServerResponse): void {
  const [path, query = ''] = request.url.split('?');
  const env = {
    ...GIT_ENV,
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: '1',
    REQUEST_METHOD: request.method,
    PATH_INFO: path,
    QUERY_STRING: query,
    CONTENT_TYPE: request.headers['content-type'],
  };
  const input = request.body || undefined;
  const output = execFileSync('git', ['http-backend'], { env, input, stdio: 'pipe' });
  const headEnd = output.indexOf('\r\n\r\n');
  const head = output.toString('latin1', 0, headEnd);
  const status = Number(/^Status: (\d+)/m.exec(head)?.[1] ?? 200);
  response.writeHead(status, { 'content-type': /^Content-Type: (.+)/m.exec(head)?.[1] ?? '' });
  response.end(output.subarray(headEnd + 4));
}
