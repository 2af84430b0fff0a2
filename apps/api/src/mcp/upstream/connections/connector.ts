import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { Injectable } from '@nestjs/common';
import {
  Config,
  Masker,
  oneLine,
  Outbound,
  packageVersion,
  SECOND,
  Shutdown,
  type CredentialSet,
} from '../../../platform/index.ts';
import type { McpServerRow } from '../servers/server.entity.ts';
import { HttpTransport } from '../transports/http-transport.ts';
import { NotRunError } from '../transports/messages.ts';
import { StdioTransport } from '../transports/stdio-transport.ts';
import { commandFault } from './allowed-commands.ts';
import { ANSWER_WITHIN_MS, Connection } from './connection.ts';

/** Time enough for `npx` or `uvx` to fetch the program first. */
const START_WITHIN_MS = 60 * SECOND;
const QUOTED_OF_STDERR = 500;

type Target = Pick<McpServerRow, 'url' | 'command' | 'args'>;

/** Opens a connection in whichever generation of the protocol the server speaks. */
@Injectable()
export class Connector {
  constructor(
    private readonly config: Config,
    private readonly masker: Masker,
    private readonly outbound: Outbound,
    private readonly shutdown: Shutdown,
  ) {}

  async open({ url, command, args }: Target, credentials: CredentialSet): Promise<Connection> {
    if (url !== null) {
      const transport = new HttpTransport(this.outbound, new URL(url), credentials);
      return this.negotiate(transport, 'auto', ANSWER_WITHIN_MS);
    }

    // The setting may have changed since the server was registered.
    const line = { command: command ?? '', args };
    const fault = commandFault(this.config.mcpCommands, { ...line, env: Object.keys(credentials) });
    if (fault) throw new NotRunError(fault.message);

    const launch = { ...line, env: credentials, folder: join(this.config.dataDir, 'mcp') };
    for (let mode: 'auto' | 'legacy' = 'auto'; ; mode = 'legacy') {
      const transport = new StdioTransport(launch);
      try {
        return await this.negotiate(transport, mode, START_WITHIN_MS);
      } catch (error) {
        if (!transport.ending) throw error;
        // Some older programs end when the first request is not `initialize`.
        if (mode === 'legacy') throw this.endedEarly(transport);
      }
    }
  }

  private async negotiate(
    transport: HttpTransport | StdioTransport,
    mode: 'auto' | 'legacy',
    timeout: number,
  ): Promise<Connection> {
    const { signal } = this.shutdown;
    if (signal.aborted) throw new NotRunError('Signalbox is stopping');
    const client = new Client(
      { name: 'Signalbox', version: packageVersion },
      {
        versionNegotiation: { mode, probe: { timeoutMs: ANSWER_WITHIN_MS } },
        // Fulfilling a request for input means sending the call again.
        inputRequired: { autoFulfill: false },
      },
    );
    const connection = new Connection(client, transport);

    const giveUp = (): void => void connection.close();
    signal.addEventListener('abort', giveUp);
    try {
      await client.connect(transport, { timeout });
      return connection;
    } catch (error) {
      giveUp();
      throw error;
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  private endedEarly({ ending, stderr }: StdioTransport): Error {
    const said = oneLine(this.masker.maskText(stderr)).slice(-QUOTED_OF_STDERR);
    return new NotRunError(said === '' ? ending : `${ending}, and wrote: ${said}`);
  }
}
