import { basename } from 'node:path';
import {
  importResultSchema,
  problemSchema,
  type Difference,
  type ImportItem,
  type ImportResult,
  type ProblemDetails,
} from '@signalbox/contracts';
import { StartupError } from '../platform/offline.ts';
import { readDeclarationFile } from './declaration-file.ts';
import { print, printable } from './output.ts';
import { Server } from './server.ts';

export interface ImportOptions {
  url?: string;
  dryRun?: boolean;
  baseUrl?: string;
  prefix?: string;
  root?: string;
  target?: string[];
  credentialEnv?: string;
}

const MAX_VALUE_LENGTH = 80;

export async function importFile(file: string, options: ImportOptions): Promise<void> {
  const form = new FormData();
  form.set('file', new Blob([await readDeclarationFile(file)]), basename(file));
  const { baseUrl, prefix, root } = options;
  for (const [name, value] of Object.entries({
    baseUrl,
    prefix,
    root,
    targets: targetsOf(options),
    credential: credentialOf(options),
  }))
    if (value !== undefined) form.set(name, value);

  const server = new Server(options.url, "an administrator's");
  const { status, body } = await server.send(
    'POST',
    `/imports?dryRun=${options.dryRun === true}`,
    form,
  );
  const result = importResultSchema.safeParse(body).data;
  const problem = problemSchema.safeParse(body).data;
  const lines = result
    ? reportOf(file, result)
    : [
        `NOT IMPORTED: ${file}`,
        ...(problem
          ? faultsOf(problem)
          : [`  The server answered ${status}, and not as Signalbox does`]),
      ];
  print(...lines.map((line) => printable(line)));
  if (!result) process.exitCode = 1;
}

function targetsOf({ target: pairs }: ImportOptions): string | undefined {
  const entries = pairs?.map((pair) => {
    const at = pair.lastIndexOf('=');
    if (at < 1) throw new StartupError(`--target takes NAME=AGENT, not "${pair}".`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  return entries && JSON.stringify(Object.fromEntries(entries));
}

/** The command's user names the variable. A file that could would choose which secret it gets. */
function credentialOf({ credentialEnv: name }: ImportOptions): string | undefined {
  if (name === undefined) return undefined;
  if (!process.env[name]) throw new StartupError(`${name} is not set.`);
  return process.env[name];
}

function reportOf(file: string, result: ImportResult): string[] {
  return [
    `${result.dryRun ? 'PREVIEW' : 'IMPORTED'}: ${file}`,
    `  format: ${result.format}`,
    `  items: ${result.items.length}`,
    ...[...result.items, ...result.removed].flatMap((item) => linesOf(item)),
    ...result.differences.map((difference) => `  ${describeDifference(difference)}`),
    ...result.warnings.map((warning) => `  warning: ${warning}`),
  ];
}

function linesOf({ name, change, isLeftOut, differences, tool }: ImportItem): string[] {
  const renamed = tool && tool.name !== name ? ` as ${tool.name}` : '';
  const gated = tool?.requireApproval ? ' (needs approval)' : '';
  return [
    `  ${isLeftOut ? 'left out' : change.toLowerCase()}: ${name}${renamed}${gated}`,
    ...differences.map((difference) => `    ${describeDifference(difference)}`),
  ];
}

function describeDifference({ path, before, after }: Difference): string {
  const [from, to] = [before, after].map((value) => {
    const text = value === null ? 'none' : JSON.stringify(value);
    return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
  });
  return `${path}: ${from} -> ${to}`;
}

function faultsOf({ detail, errors = [] }: ProblemDetails): string[] {
  if (!errors.some(({ line }) => line !== undefined)) return [`  ${detail}`];
  return errors.map(
    ({ line, path, message }) => `  Line ${line}${path && `, ${path}`}: ${message}`,
  );
}
