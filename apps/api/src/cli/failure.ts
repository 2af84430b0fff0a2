import { errorCode, errorMessage, StartupError } from '../platform/offline.ts';

/** A full disk or a lost connection has a code, and deserves a sentence. A bug keeps its stack. */
export function explainFailure(outcome: string): (error: unknown) => never {
  return (error) => {
    if (errorCode(error) === undefined) throw error;
    throw new StartupError(`${outcome}: ${errorMessage(error)}`);
  };
}
