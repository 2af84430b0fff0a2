import { TextDecoder } from 'node:util';
import type { OutboundResponse } from './outbound.ts';

/** The whole body, in the character set that the response declares, else in UTF-8. */
export async function responseText(response: OutboundResponse): Promise<string> {
  const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  return decoderFor(charset).decode(Buffer.concat(await Array.fromAsync(response.body)));
}

function decoderFor(charset: string | undefined): TextDecoder {
  try {
    return new TextDecoder(charset);
  } catch {
    return new TextDecoder();
  }
}
