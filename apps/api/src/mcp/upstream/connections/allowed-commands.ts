import { isDeepStrictEqual } from 'node:util';
import type { FieldError, McpCommand } from '@signalbox/contracts';

/**
 * Why the operator's setting does not allow this. The whole command line has to match and each
 * variable be named, since one argument or `NODE_OPTIONS` makes an interpreter run anything.
 */
export function commandFault(allowed: McpCommand[], wanted: McpCommand): FieldError | undefined {
  const ofProgram = allowed.filter(({ command }) => command === wanted.command);
  if (ofProgram.length === 0) {
    const message = 'This command is not listed in the setting SIGNALBOX_MCP_COMMANDS';
    return { path: 'command', message };
  }

  const ofLine = ofProgram.filter(({ args }) => isDeepStrictEqual(args, wanted.args));
  if (ofLine.length === 0) {
    const message = 'SIGNALBOX_MCP_COMMANDS lists this command only with other arguments';
    return { path: 'args', message };
  }

  const other = wanted.env.find((name) => !ofLine.some(({ env }) => env.includes(name)));
  if (other === undefined) return undefined;
  const message = `SIGNALBOX_MCP_COMMANDS does not list the variable ${other} for this command`;
  return { path: 'env', message };
}
