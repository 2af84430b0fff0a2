import { applyDecorators, HttpCode } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import {
  ApiBody,
  ApiConsumes,
  ApiExtension,
  ApiHeader,
  ApiOperation,
  ApiResponse,
} from '@nestjs/swagger';
import type { Permission } from '@signalbox/contracts';
import { z } from 'zod';
import type { ErrorFormat } from './send-problem.ts';

/** `agent` admits an agent's own key and nobody else, and `key` any key but no cookie. */
export type Access = Permission | 'agent' | 'key' | 'signed-in' | 'public';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A route without it is refused. */
    access?: Access;
    confirmsKey?: boolean;
    bodyLimit?: number;
    rawBody?: boolean;
    multipart?: boolean;
    errorFormat?: ErrorFormat;
  }
}

interface EndpointOptions {
  access: Access;
  /** The handler may be given a recalled caller, and must confirm it. See `RecentKeys`. */
  confirmsKey?: boolean;
  summary: string;
  /** The schema of a JSON answer, or the media types of any other. */
  returns: z.ZodType | string | string[];
  /** Default: 200, also for a POST. */
  status?: number;
  /** It honours `Idempotency-Key`. */
  idempotent?: boolean;
  bodyLimit?: number;
  /** The handler gets the bytes as they came, to check a signature over them. */
  rawBody?: boolean;
  /** The text fields of a multipart form with files, which the handler reads with `receiveForm`. */
  form?: z.ZodObject;
  /** Default: a problem document. */
  errorFormat?: ErrorFormat;
  /** The media type of the errors that the handler leaves to a protocol's library. */
  protocolErrors?: string;
}

/** Declares who may call a route and what it answers, for the server and the OpenAPI document. */
export function Endpoint(options: EndpointOptions): MethodDecorator {
  const { access, summary, returns, status = 200, idempotent, bodyLimit, rawBody, form } = options;
  const { errorFormat, confirmsKey } = options;
  const answer =
    returns instanceof z.ZodType ? { standardSchema: returns } : { content: contentOf(returns) };

  return applyDecorators(
    RouteConfig({
      access,
      confirmsKey,
      bodyLimit,
      rawBody,
      multipart: form !== undefined,
      errorFormat,
    }),
    HttpCode(status),
    ApiOperation({ summary, ...(access === 'public' && { security: [] }) }),
    ApiExtension('x-access', access),
    ...(idempotent ? [ApiHeader({ name: 'Idempotency-Key', required: false })] : []),
    ...(form ? [ApiConsumes('multipart/form-data'), ApiBody({ schema: withFiles(form) })] : []),
    ApiResponse({ status, description: summary, ...answer }),
    ...errorAnswers(options),
  );
}

function errorAnswers({ errorFormat, protocolErrors }: EndpointOptions): MethodDecorator[] {
  const content = errorFormat
    ? contentOf(errorFormat.mediaTypes)
    : { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } };

  return [
    ApiResponse({
      status: 401,
      description: 'The credential is missing or wrong',
      headers: { 'WWW-Authenticate': { required: true, schema: { type: 'string' } } },
      content,
    }),
    ApiResponse({
      status: 429,
      description: 'Too many requests. Retry-After has the seconds to wait',
      headers: { 'Retry-After': { required: true, schema: { type: 'integer', minimum: 1 } } },
      content,
    }),
    ApiResponse({
      status: 'default',
      description: 'An error',
      content: { ...content, ...contentOf(protocolErrors ?? []) },
    }),
  ];
}

function contentOf(mediaTypes: string | string[]): Record<string, object> {
  return Object.fromEntries([mediaTypes].flat().map((type) => [type, {}]));
}

function withFiles(form: z.ZodObject): object {
  const { $schema: _dialect, ...schema } = z.toJSONSchema(
    form.extend({ file: z.array(z.file()) }),
    {
      io: 'input',
    },
  );
  return schema;
}
