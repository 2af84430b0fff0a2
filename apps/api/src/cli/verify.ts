import { createPublicKey } from 'node:crypto';
import { signingKeySchema, type SigningKey } from '@signalbox/contracts';
import { publicKeyToHex, textOf, verifyFile } from '../ledger/offline.ts';
import { errorCode, errorMessage, jsonOrText, StartupError } from '../platform/offline.ts';
import { print, printable } from './output.ts';

type TrustedKeys = Pick<SigningKey, 'publicKey' | 'retiredKeys'>;

export async function verify(file: string, options: { publicKey?: string }): Promise<void> {
  const trusted = options.publicKey === undefined ? undefined : await readKeys(options.publicKey);
  const result = await verifyUnder(file, trusted).catch((error: unknown) => {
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
  const retired = trusted?.retiredKeys.find(({ publicKey }) => publicKey === result.publicKey);
  if (retired) {
    print(`That key was retired at ${retired.retiredAt}. Whoever has its secret can still sign.`);
  }
}

/** A file is signed with one key throughout, which may be one that has been retired since. */
async function verifyUnder(file: string, trusted?: TrustedKeys): ReturnType<typeof verifyFile> {
  if (trusted?.retiredKeys.length) {
    const result = await verifyFile(file);
    const keys = [trusted, ...trusted.retiredKeys];
    if (keys.some(({ publicKey }) => publicKey === result.publicKey)) return result;
  }
  return verifyFile(file, trusted?.publicKey);
}

/** Takes the hex digits, or a file with them, with the answer of `GET /ledger/key`, or with PEM. */
async function readKeys(given: string): Promise<TrustedKeys> {
  const hexKey = /\b[\da-f]{64}\b/i;
  if (given.length === 64 && hexKey.test(given)) return only(given);
  try {
    const text = (await Array.fromAsync(textOf(given))).join('');
    const answer = signingKeySchema.safeParse(jsonOrText(text)).data;
    return answer ?? only(hexKey.exec(text)?.[0] ?? publicKeyToHex(createPublicKey(text)));
  } catch (error) {
    throw new StartupError(
      `--public-key is neither 64 hex digits nor a file with a key: ${errorMessage(error)}`,
    );
  }
}

function only(publicKey: string): TrustedKeys {
  return { publicKey: publicKey.toLowerCase(), retiredKeys: [] };
}
