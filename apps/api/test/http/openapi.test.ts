import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { afterAll, describe, expect, it } from 'vitest';
import { cheapenPasswords } from '../support/cheap-passwords.ts';
import { operationsOf, perform } from '../support/operations.ts';
import { routeCollector } from '../support/routes.ts';
import { sampleCalls } from '../support/sample-calls.ts';
import { signalboxForFile } from '../support/signalbox.ts';

const { routes, beforeRoutes } = routeCollector();
afterAll(cheapenPasswords());
const signalbox = await signalboxForFile({}, { beforeRoutes });
const { admin, anonymous } = signalbox;
const sampleOf = await sampleCalls(signalbox);

const document = await anonymous.read('/openapi.json');
const operations = operationsOf(document);

const ajv = addFormats(new Ajv({ allErrors: true, formats: { sha256_hex: true } }));

const mediaTypeOf = (headers: Headers) => headers.get('content-type')!.split(';')[0]!;

describe('the OpenAPI document', () => {
  it('has every route with its permission, and none under the alias', () => {
    const documented = Object.entries<object>(document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(
        ([method, spec]) => `${method.toUpperCase()} ${path} ${spec['x-access']}`,
      ),
    );
    const served = routes
      .filter(({ method, name }) => method !== 'HEAD' && !/^GET \/(\*|openapi.json)$/.test(name))
      .map(({ method, url, access }) => `${method} ${url.replaceAll(/:(\w+)/g, '{$1}')} ${access}`);

    expect(documented.toSorted()).toEqual(served.toSorted());
    expect(served.filter((route) => / \/api\/(?!v1\/)/.test(route))).toEqual([]);
  });

  it('gives each operation an id of its own', () => {
    const ids = operations.map(({ spec }) => spec.operationId);

    expect(ids.filter((id, index) => ids.indexOf(id) !== index || !/^\w+$/.test(id))).toEqual([]);
  });

  it('declares exactly the parameters of each path, and valid schemas for all input', () => {
    for (const { name, path, spec } of operations) {
      const inPath = spec.parameters.filter((parameter: any) => parameter.in === 'path');
      const expected = Array.from(path.matchAll(/\{(\w+)\}/g), (match) => match[1]);

      expect(new Set(inPath.map((each: any) => each.name)), name).toEqual(new Set(expected));
      for (const input of [...spec.parameters, ...Object.values(spec.requestBody?.content ?? {})]) {
        expect(input.schema, name).toBeDefined();
        expect(() => ajv.compile(input.schema), name).not.toThrow();
      }
    }
  });

  it('describes what MCP answers to a notification, and to a message that is none', async () => {
    const { responses } = document.paths['/mcp'].post;
    const accept = 'application/json, text/event-stream';
    const headers = { ...admin.headers, accept, 'content-type': 'application/json' };
    const send = (message: object) =>
      fetch(`${admin.baseUrl}/mcp`, { method: 'POST', headers, body: JSON.stringify(message) });

    const notified = await send({ jsonrpc: '2.0', method: 'notifications/initialized' });
    const refused = await send([null]);

    expect(responses).toHaveProperty([notified.status]);
    expect(refused.status).toBe(400);
    expect(responses.default.content).toHaveProperty([mediaTypeOf(refused.headers)]);
  });

  it.each(operations.map((operation) => [operation.name, operation] as const))(
    'describes the real answer of %s',
    async (_name, operation) => {
      const sample = await sampleOf(operation);
      const { status, headers, text } = await perform(sample.api ?? admin, operation, sample);

      expect(status, text).toBeLessThan(300);
      const type = mediaTypeOf(headers);
      const { schema = {} } = operation.spec.responses[status].content[type];
      const validate = ajv.compile(schema);
      validate(type === 'application/json' ? JSON.parse(text) : text);
      expect(validate.errors).toBeNull();
    },
  );
});
