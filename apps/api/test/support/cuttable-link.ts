import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

const READY_FOR_QUERY = Buffer.from('Z\0\0\0\x05I');
const FIELDS = 'SFATAL\0C57P01\0Mterminating connection due to administrator command\0\0';
const SHUTTING_DOWN = Buffer.from(`E\0\0\0${String.fromCharCode(4 + FIELDS.length)}${FIELDS}`);

/** A way to the test's own Postgres that can be cut and mended. */
export async function cuttableLink(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let isCut = false;
  let isDismissing = false;

  const server = createServer((near) => {
    if (isCut) return void near.resetAndDestroy();
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(from.setNoDelay());
      from.on('error', () => {}).on('close', () => to.destroy());
    }
    near.pipe(far);
    far.on('data', (chunk: Buffer) => {
      const isWelcome = chunk.subarray(-READY_FOR_QUERY.length).equals(READY_FOR_QUERY);
      if (isDismissing && isWelcome) near.end(Buffer.concat([chunk, SHUTTING_DOWN]));
      else near.write(chunk);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const cut = () => {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  };
  return {
    url: Object.assign(new URL(databaseUrl), { port: (server.address() as AddressInfo).port }).href,
    cut,
    /** New connections end in the packet that welcomes them, as when Postgres is shutting down. */
    dismiss() {
      cut();
      isCut = false;
      isDismissing = true;
    },
    mend() {
      isCut = false;
      isDismissing = false;
    },
    [Symbol.dispose]() {
      cut();
      server.close();
    },
  };
}
