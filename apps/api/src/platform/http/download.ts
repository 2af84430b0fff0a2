import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';

/** Streams text as a file to save. */
export function download(
  reply: FastifyReply,
  name: string,
  type: string,
  text: AsyncIterable<string>,
): void {
  // The name can hold a user's text, which must stay text in a header and in a file's name.
  const safeName = name.replaceAll(/[^\w.-]/g, '_');
  reply
    .type(`${type}; charset=utf-8`)
    .header('content-disposition', `attachment; filename="${safeName}"`)
    .send(Readable.from(text, { objectMode: false }));
}
