import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { problemSchema } from '@signalbox/contracts';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { packageVersion } from '../platform/index.ts';

export function serveOpenApi(fastify: FastifyInstance, app: INestApplication, path: string): void {
  // Built on first use, which keeps it out of start-up.
  let document: OpenAPIObject | undefined;
  fastify.get(path, { config: { access: 'public' } }, () => (document ??= describe(app)));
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
