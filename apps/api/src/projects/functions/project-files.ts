import { Injectable } from '@nestjs/common';
import type { SyncedSource } from '@signalbox/contracts';
import { sortOf } from '../../knowledge/index.ts';
import { Folders, PathGlobs, SourceError, SourceFiles, textOfFile } from '../../sources/index.ts';
import { originAt, ROOT_SOURCE } from '../project.ts';
import type { Visit } from '../running/visit.ts';
import { capBytes } from '../template/render.ts';
import { countOf, TemplateError, textOf, type Value } from '../template/values.ts';
import { belowRoot, holdsSecrets, pathFault } from './paths.ts';

const DEFAULT_FILE_KB = 50;
const MAX_FILE_KB = 1024;
const MAX_FILES = 100;

interface TextFile {
  path: string;
  realPath?: string;
  text: string;
}

/** `file_read`: text files anywhere below the root, whether or not a source lists them. */
@Injectable()
export class ProjectFiles {
  constructor(
    private readonly folders: Folders,
    private readonly synced: SourceFiles,
  ) {}

  async read(visit: Visit, [pattern, maxFileSize]: Value[], signal: AbortSignal): Promise<string> {
    const { root } = visit.project;
    if (root === null)
      throw new TemplateError(
        'the project has no root yet. An administrator can give its import one',
      );
    const glob = belowRoot(textOf(pattern), root);
    const fault = pathFault(glob);
    if (fault) throw new TemplateError(`the path ${fault}`);
    const maxKB = Math.min(countOf(maxFileSize, 'maxFileSize') ?? DEFAULT_FILE_KB, MAX_FILE_KB);

    // A few bytes more show that a file was cut, and complete its last character.
    const enough = maxKB * 1024 + 8;
    const found =
      originAt(root, []).type === 'FOLDER'
        ? await this.inFolder(root, glob, enough, signal)
        : await this.inRepository(visit, glob, enough);

    const holdersOf = holdersIn(visit);
    const readable = found
      .filter(({ path, realPath = path }) => !holdsSecrets(path) && !holdsSecrets(realPath))
      .filter((file) => !holdersOf(file).some(({ locked }) => locked));
    if (readable.length === 0) throw new TemplateError(`no text file matches ${glob}`);

    const texts = readable.slice(0, MAX_FILES).map((file) => {
      for (const source of holdersOf(file)) visit.shown.add(source);
      const { text, isCut } = capBytes(file.text, maxKB * 1024);
      // One file that was asked for by name stays as it is, so that it can be piped on.
      const heading = file.path === glob.replace(/^\.\//, '') ? '' : `## ${file.path}\n`;
      return `${heading}${text}${isCut ? `\n[Cut at ${maxKB} KB]` : ''}`;
    });
    if (readable.length > MAX_FILES) texts.push(`[Only the first ${MAX_FILES} files are shown]`);
    return texts.join('\n\n');
  }

  private async inFolder(
    folder: string,
    glob: string,
    maxFileBytes: number,
    signal: AbortSignal,
  ): Promise<TextFile[]> {
    try {
      const { files } = await this.folders.read(
        { folder, paths: [glob] },
        { maxFileBytes, signal },
      );
      return files
        .filter(
          ({ path, content }) =>
            content.length === 0 || sortOf({ name: path, bytes: content }) === 'TEXT',
        )
        .map(({ content, ...file }) => ({ ...file, text: textOfFile(content) }));
    } catch (error) {
      throw error instanceof SourceError ? new TemplateError(error.message) : error;
    }
  }

  private inRepository(
    { reader, project, sources }: Visit,
    glob: string,
    maxCharacters: number,
  ): Promise<TextFile[]> {
    const id = project.sources.find(({ name }) => name === ROOT_SOURCE)?.id;
    const source = sources.find((each) => each.id === id);
    if (!source?.syncedAt) {
      const why = source?.lastSync?.error;
      throw new TemplateError(`the repository has not been fetched${why ? `: ${why}` : ' yet'}`);
    }
    return this.synced.read(reader, [source.id], glob, { maxFiles: MAX_FILES + 1, maxCharacters });
  }
}

/** The sources that take a file from the project's root. Their labels guard it here too. */
function holdersIn({ project, sources }: Visit): (file: TextFile) => SyncedSource[] {
  const atRoot = sources.flatMap((source) => {
    const { origin } = source;
    if (origin.type !== 'FOLDER' && origin.type !== 'GIT') return [];
    const isLocal = project.sources.some(
      (each) => each.id === source.id && each.origin.type === 'LOCAL',
    );
    const isAtRoot =
      isLocal || (origin.type === 'GIT' ? origin.repo : origin.folder) === project.root;
    return isAtRoot ? { source, globs: new PathGlobs(origin.paths) } : [];
  });
  return ({ path, realPath = path }) =>
    atRoot
      .filter(({ globs }) => globs.matches(path) || globs.matches(realPath))
      .map(({ source }) => source);
}
