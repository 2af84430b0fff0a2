import { STATUS_CODES } from 'node:http';
import type { FieldError, ProblemDetails } from '@signalbox/contracts';

interface ProblemExtras {
  errors?: FieldError[];
  retryAfterSeconds?: number;
}

/** An expected failure, with a stable code and a message that names the cause. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly extras: ProblemExtras = {},
  ) {
    super(detail);
  }

  toDetails(): ProblemDetails {
    const withoutField = this.status === 400 ? [{ path: '', message: this.message }] : undefined;
    return {
      status: this.status,
      title: STATUS_CODES[this.status] ?? 'Error',
      code: this.code,
      detail: this.message,
      errors: this.extras.errors ?? withoutField,
    };
  }
}

export function invalidFields(errors: FieldError[]): Problem {
  const detail = errors.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  return new Problem(400, 'INVALID_INPUT', detail.join('; '), { errors });
}

export function invalid(path: string, message: string): Problem {
  return invalidFields([{ path, message }]);
}

export function unauthenticated(detail: string): Problem {
  return new Problem(401, 'UNAUTHENTICATED', detail);
}

export function forbidden(detail: string): Problem {
  return new Problem(403, 'FORBIDDEN', detail);
}

export function notFound(kind: string, id: string): Problem {
  return new Problem(404, 'NOT_FOUND', `There is no ${kind} with the id "${id}".`);
}

export function conflict(code: string, detail: string): Problem {
  return new Problem(409, code, detail);
}

export function alreadyExists(path: string, message: string): Problem {
  return new Problem(409, 'ALREADY_EXISTS', message, { errors: [{ path, message }] });
}

/** For a request that was cut short because its client has left or this server is stopping. */
export function stopping(): Problem {
  return new Problem(503, 'UNAVAILABLE', 'The server is stopping. Send the request again.', {
    retryAfterSeconds: 2,
  });
}

export function rateLimited(detail: string, retryAfterMs: number): Problem {
  const retryAfterSeconds = Math.max(1, Math.ceil(retryAfterMs / 1000));
  return new Problem(429, 'RATE_LIMITED', detail, { retryAfterSeconds });
}
