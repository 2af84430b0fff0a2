import { StandardSchemaValidationPipe, type ArgumentMetadata } from '@nestjs/common';
import type { FieldError } from '@signalbox/contracts';
import { z } from 'zod';
import { invalid, invalidFields, type Problem } from '../problem.ts';
import { truncate } from '../text.ts';

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
  /** Zod lists here the fields that a strict object does not have. */
  keys?: string[];
}

const MAX_REPORTED = 50;

export function invalidInput(issues: readonly Issue[]): Problem {
  return invalidFields(issues.slice(0, MAX_REPORTED).flatMap(toFieldErrors).slice(0, MAX_REPORTED));
}

export class ValidationPipe extends StandardSchemaValidationPipe {
  constructor() {
    super({ exceptionFactory: invalidInput });
  }

  override transform<Value>(value: Value, metadata: ArgumentMetadata): Promise<Value> {
    // An action whose fields are all optional may be sent without a body.
    if (metadata.type === 'body') return super.transform((value ?? {}) as Value, metadata);
    if (metadata.type !== 'query') return super.transform(value, metadata);

    refuseMisspelt(Object.keys(value ?? {}), metadata.schema);
    return super.transform(withoutBlanks(value), metadata);
  }

  /** Nest would delete a tool's argument named `prototype`. Zod copies declared fields only. */
  protected override stripProtoKeys(): void {}
}

/** Ignored, `agent_id` would quietly widen a list or an export to every agent. */
function refuseMisspelt(given: string[], schema: unknown): void {
  const declared = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  for (const name of given) {
    const folded = name.toLowerCase().replaceAll(/[_-]/g, '');
    const meant = declared.find((each) => each !== name && each.toLowerCase() === folded);
    if (meant) throw invalid(name, `Unknown parameter; it is spelt ${meant}`);
  }
}

/** Forms send `?status=` for a filter that is not set. */
function withoutBlanks<Query>(query: Query): Query {
  const given = Object.entries(query ?? {}).filter(([, value]) => value !== '');
  return Object.fromEntries(given) as Query;
}

function toFieldErrors(issue: Issue): FieldError[] {
  const path = (issue.path ?? []).map((step) => String(typeof step === 'object' ? step.key : step));
  const pathTo = (...more: string[]): string => truncate([...path, ...more].join('.'), 200);

  if (issue.keys) return issue.keys.map((key) => ({ path: pathTo(key), message: 'Unknown field' }));
  return [{ path: pathTo(), message: reworded(issue.message) }];
}

function reworded(message: string): string {
  if (message.endsWith('received undefined')) return 'Required';
  // A number that a double would round is kept as its text, which Zod takes for an object.
  if (message.endsWith('number, received object')) return 'Must be a number of at most 15 digits';
  return message;
}
