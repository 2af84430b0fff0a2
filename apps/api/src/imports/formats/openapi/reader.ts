import { baseUrlSchema, HTTP_METHODS, jsonToText, type HttpMethod } from '@signalbox/contracts';
import type { DeclaredTool, FormatReader } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { inputSchemaOf } from '../schemas.ts';
import { describe, isSafe, NAME, PATH, TEXT, withinItemLimit } from '../values.ts';
import { readBody } from './body.ts';
import { readParameters } from './parameters.ts';
import { resolved } from './references.ts';
import { SchemaExpander } from './schemas.ts';
import { readSecurity } from './security.ts';

interface Operation {
  method: HttpMethod;
  path: string;
  item: Field;
  operation: Field;
}

const NO_BODY = { encoding: 'none' } as const;

export const openApiReader: FormatReader = {
  format: 'openapi',
  recognises: (document) => ['openapi', 'swagger', 'paths'].some((key) => key in document),

  read(root) {
    const version = root.firstOf('openapi', 'swagger').needed();
    const isKnown = /^3(\.[01](\.|$)|$)/.test(jsonToText(version.value ?? '3'));
    if (!isKnown) version.fault('Only OpenAPI 3.0 and 3.1 are read. Convert the document first');
    if (root.at('webhooks').isPresent)
      root.at('webhooks').warn('Not imported: a webhook is a call that the service makes');
    if (!root.at('servers').at(0).isPresent)
      root
        .at('servers')
        .warn('The file names no server. Give a base URL, or its tools have no endpoint');

    const paths = root.at('paths');
    const expander = new SchemaExpander(root);
    const names = new Set<string>();
    const operations = isKnown ? withinItemLimit(paths, operationsOf(root)) : [];
    return {
      kind: 'tools',
      name: root.at('info').at('title').needed().read(NAME) ?? '',
      baseUrl: serverOf(root) ?? null,
      forbiddenPaths: [],
      items: operations.map((each) => ({
        name: nameOf(each, names),
        ...readOperation(root, expander, each),
      })),
    };
  },
};

function operationsOf(root: Field): Operation[] {
  const paths = root
    .at('paths')
    .members()
    .filter(({ key }) => !key.startsWith('x-'));
  return paths.flatMap((entry) => {
    for (const { message } of PATH.safeParse(entry.key).error?.issues ?? []) entry.fault(message);
    const item = resolved(root, entry);
    if (!item) return [];
    if (item.at('trace').isPresent) item.at('trace').warn('Not imported: TRACE is never sent');

    return HTTP_METHODS.map((method) => ({
      method,
      path: entry.key,
      item,
      operation: item.at(method.toLowerCase()),
    }))
      .filter(({ operation }) => operation.isMapping())
      .toSorted((a, b) => keyIndexOf(a) - keyIndexOf(b));
  });
}

function keyIndexOf({ item, operation }: Operation): number {
  return Object.keys(item.value ?? {}).indexOf(operation.key);
}

function nameOf({ method, path, operation }: Operation, taken: Set<string>): string {
  const id = operation.at('operationId');
  const name = id.read(NAME);
  if (name === undefined) return `${method} ${path}`;
  if (taken.has(name)) id.fault(`Another operation is named "${name}"`);
  taken.add(name);
  return name;
}

function readOperation(
  root: Field,
  expander: SchemaExpander,
  found: Operation,
): Omit<DeclaredTool, 'name'> {
  const { method, path, item, operation } = found;
  const parameters = readParameters(root, expander, found);
  const taken = new Set(parameters.map(({ name }) => name));

  const requestBody = resolved(root, operation.at('requestBody'));
  const takesBody = method !== 'GET' && method !== 'HEAD';
  if (!takesBody) requestBody?.warn(`Not sent: a ${method} request has no body`);
  const { body = NO_BODY, inputs = [] } =
    requestBody && takesBody ? readBody(requestBody, expander, { method, taken }) : {};

  const all = [...parameters, ...inputs];
  const places = Object.fromEntries(all.map(({ name, place }) => [name, place]));
  const baseUrl = [serverOf(operation), serverOf(item)].find((url) => url !== undefined);
  const security = operation.at('security');
  const texts = [operation.at('summary').read(TEXT), operation.at('description').read(TEXT)];
  return {
    description: describe(
      operation.at('deprecated').value === true && 'Deprecated.',
      ...(texts.some(Boolean) ? texts : [`${method} ${path}`]),
    ),
    inputSchema: inputSchemaOf(operation, all),
    permission: method === 'DELETE' ? 'admin' : isSafe(method) ? 'read' : 'write',
    requireApproval: method === 'DELETE',
    idempotent: isSafe(method),
    limits: {},
    forbidden: false,
    request: {
      method,
      path,
      places,
      body,
      ...(baseUrl !== undefined && { baseUrl }),
    },
    security: readSecurity(root, security.isPresent ? security : root.at('security')),
  };
}

/** The first one, with its variables' defaults. Null if that is no full address. */
function serverOf(owner: Field): string | null | undefined {
  const [server] = owner.at('servers').items();
  const template = server?.at('url').needed().read(TEXT.max(2000));
  if (!server || template === undefined) return undefined;

  const url = template.replaceAll(/\{([^{}]+)\}/g, (variable, name: string) =>
    jsonToText(server.at('variables').at(name).at('default').value ?? variable),
  );
  const baseUrl = baseUrlSchema.safeParse(url).data;
  if (!baseUrl)
    server.at('url').warn('Not a full address. Give a base URL, or its tools have no endpoint');
  return baseUrl ?? null;
}
