import type { McpCommand, McpServer } from '@signalbox/contracts';
import { toHeaderChanges, type HeaderRow } from '../../tools/index.ts';
import { commandLine } from '../looks.ts';

export interface ServerValues {
  name: string;
  transport: McpServer['transport'];
  url: string;
  headers: HeaderRow[];
  /** The whole command line. */
  command: string;
  /** An empty value keeps the stored one. */
  env: Record<string, string>;
  prefix: string;
}

export function toServerValues(server: McpServer | undefined): ServerValues {
  return {
    name: server?.name ?? '',
    transport: server?.transport ?? 'HTTP',
    url: server?.url ?? '',
    headers: (server?.headerNames ?? []).map((name) => ({ name, value: '', isStored: true })),
    command: server?.command ? commandLine(server) : '',
    env: {},
    prefix: server?.prefix ?? '',
  };
}

export function toServerRequest(
  values: ServerValues,
  commands: McpCommand[],
  server: McpServer | undefined,
): unknown {
  const { name, prefix, url } = values;
  if (values.transport === 'HTTP')
    return {
      name,
      prefix,
      url,
      headers: toHeaderChanges(values.headers, server?.headerNames ?? []),
    };

  const chosen = commands.find((each) => commandLine(each) === values.command);
  const isMoved = server !== undefined && values.command !== commandLine(server);
  const removed = (server?.envNames ?? []).filter(
    (variable) => isMoved || chosen?.env.includes(variable) === false,
  );
  const written = Object.entries(values.env).filter(
    ([variable, value]) => value !== '' && chosen?.env.includes(variable),
  );
  const { command = '', args = [] } = chosen ?? server ?? {};
  const env = Object.fromEntries([
    ...removed.map((variable) => [variable, null] as const),
    ...written,
  ]);
  return { name, prefix, command, args, env };
}
