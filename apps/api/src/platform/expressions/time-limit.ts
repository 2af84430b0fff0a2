import { createContext, Script } from 'node:vm';
import { forgetPatterns } from './cel-environment.ts';
import { ExpressionError } from './cel-values.ts';

/** The longest that users' expressions may hold up the server at a time. */
const EXPRESSION_LIMIT_MS = 250;

export class TooSlowError extends ExpressionError {
  constructor() {
    super(`It did not finish within ${EXPRESSION_LIMIT_MS} ms`);
  }
}

const CALL = new Script('work()');
const context = createContext({ work: undefined });

/**
 * CEL's loops can nest, and the library counts no steps. Only a script's timeout can interrupt
 * synchronous code, and it starts a thread, so this is for expressions that could be slow.
 */
export function withinTimeLimit<Result>(work: () => Result): Result {
  context.work = work;
  try {
    return CALL.runInContext(context, { timeout: EXPRESSION_LIMIT_MS }) as Result;
  } catch (error) {
    // It is an Error of the other context, which `instanceof` does not know.
    if ((error as { code?: unknown }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    // The interruption may have left a pattern's automaton half built.
    forgetPatterns();
    throw new TooSlowError();
  } finally {
    context.work = undefined;
  }
}
