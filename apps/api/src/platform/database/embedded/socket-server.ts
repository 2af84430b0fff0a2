import type { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { socketPath } from './private-socket.ts';

// The pool has one connection, but may open the next before the last is seen to close.
const MAX_CONNECTIONS = 4;

/** Parse, Bind, Describe and Execute. A client must send Sync or Flush to get their answers. */
const UNHURRIED_MESSAGES = new Set(Buffer.from('PBDE'));
/** The first message of a connection has no type, and starts with the high byte of its length. */
const START_UP_MESSAGE = 0;
const SIMPLE_QUERY = 'Q'.charCodeAt(0);

export async function serveOnSocket(db: PGlite, folder: string): Promise<PGLiteSocketServer> {
  answerInOnePiece(db);
  const path = socketPath(folder);
  const server = new PGLiteSocketServer({ db, path, maxConnections: MAX_CONNECTIONS });
  await server.start();
  return server;
}

/** PGlite would answer each of a query's five messages by itself, and wake the server each time. */
function answerInOnePiece(db: PGlite): void {
  const execute = db.execProtocolRawStream.bind(db);
  let held: Buffer[] = [];

  db.execProtocolRawStream = async (message, options) => {
    const [type = START_UP_MESSAGE] = message;
    // Whatever is left was for a connection that broke off.
    if (type === START_UP_MESSAGE) held = [];
    const onRawData = (data: Uint8Array): void => {
      // The bytes are copied, since PGlite writes over them.
      held.push(Buffer.from(data));
      // A notice must not wait for the end of a long statement.
      if (type === SIMPLE_QUERY) options.onRawData(Buffer.concat(held.splice(0)));
    };
    await execute(message, { ...options, onRawData });
    if (!UNHURRIED_MESSAGES.has(type) && held.length > 0)
      options.onRawData(Buffer.concat(held.splice(0)));
  };
}
