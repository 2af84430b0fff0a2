import { RE2JS } from 're2js';

const TOKEN = /\\.|\[[!^]?[^\]/[]{1,100}\]|\{[^{}/]*,[^{}/]*\}|\*+|./gsu;

/**
 * Patterns for paths with `/`. `*` and `?` stay within a name, `**` stands for any number of
 * folders, and `[a-z]` and `{md,txt}` give a choice. A plain path also takes all that is below it.
 */
export class PathGlobs {
  private readonly files: RE2JS;
  private readonly folders: RE2JS;

  constructor(globs: string[]) {
    const split = globs.map((glob) => segmentsOf(glob));
    this.files = anyOf(split.map((segments) => filePattern(segments)));
    this.folders = anyOf(split.map((segments) => folderPattern(segments)));
  }

  matches(path: string): boolean {
    return this.files.matches(`${path}/`);
  }

  /** False only if nothing below the folder can match. */
  reachesInto(folder: string): boolean {
    return this.folders.matches(`${folder}/`);
  }
}

function anyOf(patterns: string[]): RE2JS {
  return RE2JS.compile(patterns.join('|'), RE2JS.DOTALL);
}

function segmentsOf(glob: string): string[] {
  const segments = glob.split('/').filter((segment) => segment !== '' && segment !== '.');
  return /[*?[{]/.test(glob) ? segments : [...segments, '**'];
}

function filePattern(segments: string[]): string {
  return segments.map((each) => (each === '**' ? '(?:.*/)?' : `${namePattern(each)}/`)).join('');
}

function folderPattern(segments: string[]): string {
  const anyDepthAt = segments.indexOf('**');
  const leading = segments.slice(0, anyDepthAt);
  return leading.reduceRight(
    (below, segment) => `(?:${namePattern(segment)}/${below})?`,
    anyDepthAt === -1 ? '' : '.*',
  );
}

function namePattern(name: string): string {
  return name.replaceAll(TOKEN, (token) => {
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.length > 1 && token.startsWith('\\')) return RE2JS.quote(token.slice(1));
    if (token.length > 1 && token.startsWith('[')) return classPattern(token.slice(1, -1));
    if (token.length === 1 || !token.startsWith('{')) return RE2JS.quote(token);
    const choices = token.slice(1, -1).split(',');
    return `(?:${choices.map((choice) => namePattern(choice)).join('|')})`;
  });
}

function classPattern(inside: string): string {
  const isNegated = /^[!^]./s.test(inside);
  const ranges = inside.slice(isNegated ? 1 : 0).replaceAll(/(.)(?:-(.))?/gsu, rangePattern);
  return isNegated ? `[^/${ranges}]` : `[${ranges}]`;
}

function rangePattern(_range: string, from: string, to: string = from): string {
  const ends = [from, to].map((end) => end.codePointAt(0) ?? 0).toSorted((a, b) => a - b);
  return ends.map((code) => `\\x{${code.toString(16)}}`).join('-');
}
