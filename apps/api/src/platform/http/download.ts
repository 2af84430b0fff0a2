import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';

/** Streams a user's file back under its own name. No browser will render it. */
export function downloadOriginal(
  reply: FastifyReply,
  name: string,
  content: AsyncIterable<Buffer>,
): void {
  const encoded = encodeURIComponent(name).replaceAll(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  );
  reply
    .type('application/octet-stream')
    .header('content-disposition', `${attachment(name)}; filename*=UTF-8''${encoded}`)
    .send(Readable.from(content, { objectMode: false }));
}

/** The name can hold a user's text, which must stay text in a header and in a file's name. */
function attachment(name: string): string {
  return `attachment; filename="${name.replaceAll(/[^\w.-]/g, '_')}"`;
}

/** Streams text as a file to save. */
export function download(
  reply: FastifyReply,
  name: string,
  type: string,
  text: AsyncIterable<string>,
): void {
  reply
    .type(`${type}; charset=utf-8`)
    .header('content-disposition', attachment(name))
    .send(Readable.from(text, { objectMode: false }));
}
