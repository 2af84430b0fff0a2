import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { isJsonObject, problemSchema } from '@signalbox/contracts';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { packageVersion } from '../platform/index.ts';

export function serveOpenApi(fastify: FastifyInstance, app: INestApplication, path: string): void {
  // Built on first use, which keeps it out of start-up.
  let text: string | undefined;
  fastify.get(path, { config: { access: 'public' } }, (_request, reply) => {
    text ??= JSON.stringify(describe(app), mend);
    return reply.type('application/json; charset=utf-8').send(text);
  });
}

/** Mends what the generators write but validators and client generators refuse. */
function mend(key: string, value: unknown): unknown {
  // A handler with two paths is named `reject[0]` and `reject[1]`.
  if (key === 'operationId' && typeof value === 'string') return value.replace(/\[(\d+)]/, '_$1');
  if (!isJsonObject(value) || value.nullable !== true) return value;

  // In OpenAPI 3.0, `nullable` counts only beside a type, and does not widen an enum.
  if (value.type === undefined) {
    const { nullable: _nullable, ...rest } = value;
    return { anyOf: [rest, { type: 'string', nullable: true, enum: [null] }] };
  }
  return Array.isArray(value.enum)
    ? { ...value, enum: [...new Set([...value.enum, null])] }
    : value;
}

function describe(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('Signalbox')
    .setDescription('Each operation names the permission that it needs in `x-access`.')
    .setVersion(packageVersion)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API key' })
    .addSecurityRequirements('bearer')
    .build();

  const document = SwaggerModule.createDocument(app, outline);
  const Problem: object = z.toJSONSchema(problemSchema, { target: 'openapi-3.0' });
  const schemas = { ...document.components?.schemas, Problem };
  return { ...document, components: { ...document.components, schemas } };
}
