import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '@signalbox/contracts';
import { errorMessage, StartupError } from '../platform/offline.ts';

/** Reads one byte past the limit at most, which is enough to have the file refused. */
export function readDeclarationFile(file: string): Promise<Buffer> {
  return buffer(createReadStream(file, { end: LIMITS.declarationBytes })).catch(
    (error: unknown) => {
      throw new StartupError(`Cannot read ${file}: ${errorMessage(error)}`);
    },
  );
}
