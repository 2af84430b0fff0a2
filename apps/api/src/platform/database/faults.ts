import { DatabaseError } from 'pg';
import { QueryFailedError } from 'typeorm';
import { causesOf, errorCode } from '../errors.ts';
import type { Problem } from '../problem.ts';

function postgresErrorOf(error: unknown): DatabaseError | undefined {
  const cause: unknown = error instanceof QueryFailedError ? error.driverError : error;
  return cause instanceof DatabaseError ? cause : undefined;
}

/** Lets Postgres settle uniqueness and references, and answers for the constraint that refused. */
export async function explainingConstraints<Result>(
  write: Promise<Result>,
  problems: Record<string, Problem>,
): Promise<Result> {
  try {
    return await write;
  } catch (error) {
    throw problems[postgresErrorOf(error)?.constraint ?? ''] ?? error;
  }
}

/** A value that its column's type cannot hold. */
export function isDataException(error: unknown): boolean {
  return postgresErrorOf(error)?.code?.startsWith('22') ?? false;
}

const UNAVAILABLE_CODES =
  /^(08|53|57P|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)/;
// These have no code of their own. The first is a Unix socket whose Postgres is down, and the last
// two come when a connection is lost between two statements.
const UNAVAILABLE_MESSAGES =
  /^connect ENOENT|Connection terminated|timeout exceeded when trying to connect|is not queryable|Query runner already released/;

export function isDatabaseUnavailable(error: unknown): boolean {
  return causesOf(error).some(
    (cause) =>
      UNAVAILABLE_CODES.test(errorCode(cause) ?? '') || UNAVAILABLE_MESSAGES.test(cause.message),
  );
}
