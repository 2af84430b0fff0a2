import type { Connection } from '../../platform/index.ts';

/** Who sent one HTTP request to the MCP routes. */
export interface McpCaller extends Connection {
  keyHash: string;
  /** The ledger's session, if the request names one. */
  sessionId: string | undefined;
  /** Tells apart the clients that share a key, whose requests' ids may be the same. */
  clientId: string;
}
