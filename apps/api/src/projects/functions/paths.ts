const MAX_LENGTH = 1000;
const SECRET_FILE = /(^|\/)(\.env(\.[^/]*)?|\.envrc|\.netrc|\.git-credentials)$/i;
const SAMPLE_FILE = /\.(example|sample|template)$/i;

/** A working copy often has such files, and no model should be able to ask for them. */
export function holdsSecrets(path: string): boolean {
  return SECRET_FILE.test(path) && !SAMPLE_FILE.test(path);
}

/** Why this is no path or glob within a project, or undefined if it is one. */
export function pathFault(path: string): string | undefined {
  if (path === '' || path.length > MAX_LENGTH || /\p{Cc}/u.test(path))
    return `must be a path of 1 to ${MAX_LENGTH} printable characters`;
  const steps = path.split(/[/\\]/);
  if (steps[0] === '' || /^[a-z]:[/\\]/i.test(path) || steps.includes('..'))
    return `must be relative to the project's root, without ".."`;
  const isGit = steps.some((step) => step.toLowerCase() === '.git');
  return isGit ? "must not lead into git's own files" : undefined;
}

/** A model that has been told the root may put it before a path. */
export function belowRoot(path: string, root: string | null): string {
  const prefix = root?.startsWith('/') ? `${root.replace(/\/$/, '')}/` : undefined;
  return prefix !== undefined && path.startsWith(prefix) ? path.slice(prefix.length) : path;
}
