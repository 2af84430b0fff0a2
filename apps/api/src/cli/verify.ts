import { createPublicKey } from 'node:crypto';
import { publicKeyToHex, textOf, verifyFile } from '../ledger/offline.ts';
import { errorCode, errorMessage, StartupError } from '../platform/offline.ts';
import { print, printable } from './output.ts';

export async function verify(file: string, options: { publicKey?: string }): Promise<void> {
  const trusted = options.publicKey === undefined ? undefined : await readKey(options.publicKey);
  const result = await verifyFile(file, trusted).catch((error: unknown) => {
    if (errorCode(error) === undefined) throw error;
    throw new StartupError(`Cannot read ${file}: ${errorMessage(error)}`);
  });

  if (!result.valid) {
    print(`INVALID: ${file}`, ...result.errors.map((error) => `  ${printable(error.message)}`));
    process.exitCode = 1;
    return;
  }

  print(
    `VALID: ${file}`,
    `  sessions: ${result.sessions}`,
    `  events: ${result.checked}`,
    `  key: ${result.publicKey}`,
  );
  if (trusted === undefined) {
    print('That key came from the file itself. To prove who signed it, pass --public-key.');
  }
}

/** Takes the hex digits, or a file with them, with the answer of `GET /ledger/key`, or with PEM. */
async function readKey(given: string): Promise<string> {
  const hexKey = /\b[\da-f]{64}\b/i;
  if (given.length === 64 && hexKey.test(given)) return given.toLowerCase();
  try {
    const text = (await Array.fromAsync(textOf(given))).join('');
    return hexKey.exec(text)?.[0].toLowerCase() ?? publicKeyToHex(createPublicKey(text));
  } catch (error) {
    throw new StartupError(
      `--public-key is neither 64 hex digits nor a file with a key: ${errorMessage(error)}`,
    );
  }
}
