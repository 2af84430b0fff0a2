import { describe, expect, inject, it } from 'vitest';
import { capabilityOf, uploadOf, pasoOf } from '../support/declarations.ts';
import { unique } from '../support/given.ts';
import { byName, sendJson, type Handler } from '../support/loopback.ts';
import { manifestOf, OutsideAgent } from '../support/outside.ts';
import { expectProblem } from '../support/problems.ts';
import { runCommand } from '../support/server-process.ts';
import { signalboxForFile } from '../support/signalbox.ts';
import { hasTestData, readTestData } from '../support/test-data.ts';

const { admin, given, models, server, tools } = await signalboxForFile();
const agent = await OutsideAgent.create(admin, { limits: { maxRepeats: 0 } });
const BEARER = { auth: { type: 'bearer', env_var: 'SHOP_TOKEN' } };

const send = (...parts: Parameters<typeof uploadOf>) => admin.make('/imports', uploadOf(...parts));
const toolOf = (result: any, index = 0) => admin.read(`/tools/${result.items[index].tool.id}`);

/** A loopback API, with the requests that it has received. */
function api(handle?: Handler) {
  const name = unique('api');
  return { name, url: `${tools.url}/${name}`, requests: tools.route(name, handle) };
}

describe('a paso file', () => {
  it('sends each input to its place, with defaults and the credential', async () => {
    const { name, url, requests } = api();
    const inputs = {
      id: { type: 'string', in: 'path' },
      notify: { type: 'boolean', in: 'query', default: true },
      'X-Reason': { type: 'string', in: 'header' },
      amount: { type: 'integer' },
    };
    const edit = { method: 'PUT', path: '/orders/{id}', permission: 'write', inputs };
    const auth = { type: 'api_key', prefix: 'Token' };
    await send(
      {
        version: '1.0',
        service: { name, base_url: url, auth },
        capabilities: [capabilityOf('edit_order', edit)],
      },
      { credential: 'first-secret' },
    );

    await agent.execute('edit_order', { id: 'a/b?c', 'X-Reason': 'late', amount: 5 });
    const injected = await agent.execute('edit_order', { id: '1', 'X-Reason': 'a\r\nX-Admin: 1' });

    expect(injected.action).toBe('BLOCK');
    expect(requests).toMatchObject([
      {
        method: 'PUT',
        url: `/${name}/orders/a%2Fb%3Fc?notify=true`,
        headers: { authorization: 'Token first-secret', 'x-reason': 'late' },
        body: '{"amount":5}',
      },
    ]);
  });

  it('is held to its constraints, consent and forbidden list', async () => {
    const { name, url, requests } = api((_request, response) => sendJson(response, [1, 2, 3]));
    const inputs = [
      { name: 'area', type: 'string' },
      { name: 'size', type: 'number', constraints: { max_value: 10, required_with: 'unit' } },
      { name: 'unit', type: 'string', enum: ['kg'] },
    ];
    const capabilities = [
      capabilityOf('browse', {
        path: '/{area}/all',
        inputs,
        constraints: { rate_limit: 1, max_items: 2 },
      }),
      capabilityOf('consented', { consent_required: true }),
      capabilityOf('wipe', { method: 'DELETE' }),
    ];
    await send(
      pasoOf(name, url, capabilities, { forbidden: { paths: ['/admin/*'], methods: ['DELETE'] } }),
    );
    const reasonOf = async (input: object) =>
      (await agent.execute('browse', { area: 'a', ...input })).reason;

    expect(await reasonOf({ area: 'Admin' })).toContain('is forbidden');
    expect(await reasonOf({ size: 11, unit: 'kg' })).toContain('size must be <= 10');
    expect(await reasonOf({ size: 1 })).toContain('must have property unit');
    expect(await agent.check('wipe')).toMatchObject({ action: 'BLOCK' });
    expect(await agent.execute('consented')).toMatchObject({ action: 'ESCALATE' });
    expect(requests).toEqual([]);

    expect(JSON.stringify((await agent.execute('browse', { area: 'a' })).result)).toContain(
      '[1,2]',
    );
    await agent.execute('browse', { area: 'b' });
    expect(requests).toHaveLength(1);
  });

  it('follows no redirect to a forbidden path', async () => {
    const { name, url, requests } = api((_request, response) =>
      response.writeHead(302, { location: 'admin/keys' }).end(),
    );
    await send(pasoOf(name, url, [capabilityOf('moved')], { forbidden: { paths: ['/admin/*'] } }));

    expect((await agent.execute('moved')).error).toContain('forbidden path');
    expect(requests).toHaveLength(1);
  });

  it("waits for its credential, and never takes one from the server's environment", async () => {
    const { name, url, requests } = api();
    const auth = { type: 'basic', env_var: 'PATH' };
    const result = await send(
      pasoOf(name, url, [capabilityOf('probe', { method: 'HEAD' })], { auth }),
    );

    expect((await agent.execute('probe')).reason).toContain(
      'credential PATH has not been supplied',
    );
    await admin.patch(`/imports/${result.id}`, { credential: 'user:word' });
    expect((await agent.execute('probe')).result).toMatchObject({ status: 200 });
    expect(requests).toMatchObject([
      { method: 'HEAD', headers: { authorization: `Basic ${btoa('user:word')}` } },
    ]);
  });
});

describe('the other formats', () => {
  it('sends the forms, whole bodies and query keys of an OpenAPI document', async () => {
    const { name, url, requests } = api();
    const posting = (operationId: string, type: string, schema: object, parameters?: object[]) => ({
      post: { operationId, parameters, requestBody: { content: { [type]: { schema } } } },
    });
    const fields = {
      type: 'object',
      properties: { to: { type: 'string' }, meta: { type: 'object' } },
    };
    const ids = { name: 'ids', in: 'query', explode: false, schema: { type: 'array' } };
    const document = {
      openapi: '3.1.0',
      info: { title: name },
      servers: [{ url }],
      security: [{ key: [] }],
      components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'k' } } },
      paths: {
        '/form': posting('mail/form', 'application/x-www-form-urlencoded', fields),
        '/list': posting('mail/list', 'application/json', { type: 'array' }, [ids]),
        '/bare': { post: { operationId: 'mail/bare' } },
        '/parts': posting('mail/parts', 'multipart/form-data', fields),
      },
    };
    await send(JSON.stringify(document, null, '\t'), { credential: 'query-secret' });

    await agent.execute('mail_form', { to: 'a&b=c', meta: { x: 1 } });
    await agent.execute('mail_list', { ids: [1, 2], body: [{ n: 1 }] });
    await agent.execute('mail_parts', { to: 'line\r\n--' });
    await agent.execute('mail_bare');

    expect(requests[3]).toMatchObject({ method: 'POST', body: '' });
    expect(requests.slice(0, 2)).toMatchObject([
      { url: `/${name}/form?k=query-secret`, body: 'to=a%26b%3Dc&meta%5Bx%5D=1' },
      { url: `/${name}/list?ids=1%2C2&k=query-secret`, body: '[{"n":1}]' },
    ]);
    const { body, headers } = requests[2]!;
    const parts = new Response(body, { headers: { 'content-type': headers['content-type']! } });
    expect([...(await parts.formData())]).toEqual([['to', 'line\r\n--']]);
  });

  it("enforces Anvil's tools at the gateway, and runs them once they are bound", async () => {
    const { name, url, requests } = api();
    const days = { type: 'integer', validation: { maximum: 7 } };
    const file = {
      anvil: '1.0',
      service: {
        name,
        version: '1.0.0',
        base_url: url,
        auth: { type: 'api_key', header: 'X-Key' },
      },
      tools: {
        outlook: {
          description: 'Outlook',
          parameters: { days },
          side_effects: 'none',
          cache: { ttl: 60 },
        },
        purge: { description: 'Purge', parameters: {}, side_effects: 'destructive' },
      },
    };
    const result = await send(file, { credential: 'anvil-secret' });

    expect(await agent.check('outlook', { days: 7 })).toMatchObject({ action: 'ALLOW' });
    expect(await agent.check('outlook', { days: 8 })).toMatchObject({ action: 'BLOCK' });
    expect(await agent.check('purge')).toMatchObject({ action: 'ESCALATE' });

    const bind = (index: number, to: string) =>
      admin.patch(`/tools/${result.items[index].tool.id}`, { http: { method: 'GET', url: to } });
    await bind(0, `${url}/outlook`);
    await bind(1, byName(url));
    await send(file);
    await agent.execute('outlook', { days: 2 });
    await agent.execute('outlook', { days: 2 });

    expect(requests).toMatchObject([
      { url: `/${name}/outlook?days=2`, headers: { 'x-key': 'anvil-secret' } },
    ]);
    expect((await toolOf(result, 1)).http.headerNames).toEqual([]);
  });

  it('registers a manifest for review', async () => {
    const result = await send(manifestOf(unique('declared'), ['crm:read'], { roles: ['a'] }));

    expect(result).toMatchObject({ format: 'uapk', items: [{ name: 'crm:read' }] });
    expect(result.warnings).toContainEqual(expect.stringContaining('roles: Not enforced'));
    expect(await admin.read(`/manifests/${result.manifestId}`)).toMatchObject({
      status: 'PENDING',
    });
  });
});

it('gives no tool the name of the knowledge search or of an agent', async () => {
  const { name, url } = api();
  const wanted = ['search_knowledge_base', `agent_${(await given.agent([])).id}`];

  const { items } = await send(
    pasoOf(
      name,
      url,
      wanted.map((each) => capabilityOf(each)),
    ),
  );

  expect(items.map(({ tool }: any) => wanted.includes(tool.name))).toEqual([false, false]);
});

describe('importing again', () => {
  it("keeps an administrator's restriction beside a field that the file changes", async () => {
    const { name, url } = api();
    const fileWith = (description: string, max_value: number) => {
      const inputs = [
        { name: 'amount', type: 'number', description },
        { name: 'count', type: 'number', constraints: { max_value } },
      ];
      return pasoOf(name, url, [capabilityOf('pay', { inputs })]);
    };
    const first = await send(fileWith('Before', 10));
    const { id, inputSchema } = await toolOf(first);
    inputSchema.properties.amount.maximum = 100;
    inputSchema.properties.count.maximum = 5;
    await admin.patch(`/tools/${id}`, { inputSchema });

    const { warnings } = await send(fileWith('After', 20));

    expect((await toolOf(first)).inputSchema.properties).toMatchObject({
      amount: { description: 'After', maximum: 100 },
      count: { maximum: 20 },
    });
    expect(warnings).toContainEqual(
      expect.stringContaining('inputSchema.properties.count.maximum'),
    );
  });

  it("shows the differences, updates in place, and keeps an administrator's changes", async () => {
    const { name, url } = api();
    const [gated, gone, used] = [
      capabilityOf('gated', { consent_required: true }),
      capabilityOf('gone'),
      capabilityOf('used'),
    ];
    const first = await send(pasoOf(name, url, [gated, gone, used], BEARER), {
      credential: 'kept-secret',
    });
    await admin.patch(`/tools/${first.items[0].tool.id}`, {
      gate: { priority: 'HIGH' },
      limits: { maxItems: 3 },
    });
    await given.agent([], { tools: [{ ...first.items[2].tool, requests: [] }] });
    const next = pasoOf(
      name,
      url,
      [capabilityOf('gated', { description: 'New' }), capabilityOf('added')],
      BEARER,
    );

    const preview = await admin.post('/imports?dryRun=true', uploadOf(next));
    expect(preview.status).toBe(200);
    expect(preview.body.items[0].differences).toContainEqual({
      path: 'description',
      kind: 'CHANGED',
      before: 'gated',
      after: 'New',
    });
    expect((await toolOf(first)).description).toBe('gated');

    const second = await send(next);
    expect(second).toMatchObject({
      id: first.id,
      items: [{ change: 'CHANGED' }, { change: 'ADDED', tool: { unavailable: null } }],
      removed: [
        { name: 'gone', tool: { id: null } },
        { tool: { unavailable: expect.any(String) } },
      ],
      warnings: expect.arrayContaining([expect.stringContaining('gated still needs approval')]),
    });
    expect(await toolOf(first)).toMatchObject({
      description: 'New',
      requireApproval: true,
      gate: { priority: 'HIGH' },
      limits: { maxItems: 3 },
    });
    expectProblem(await admin.delete(`/imports/${first.id}`), 409, 'IN_USE');
  });

  it('sends no stored secret to another host', async () => {
    const { name, url, requests } = api();
    const fileAt = (base: string) => pasoOf(name, base, [capabilityOf('moving')], BEARER);
    const first = await send(fileAt(url), { credential: 'old-host-secret' });
    await admin.patch(`/tools/${first.items[0].tool.id}`, {
      http: { headers: { 'X-Own': 'own' } },
    });

    await send(fileAt(byName(url)));
    const again = await send(fileAt(byName(url)));

    expect(again.credentials).toMatchObject([{ supplied: false }]);
    expect((await toolOf(again)).http.headerNames).toEqual([]);
    expect(await agent.execute('moving')).toMatchObject({ action: 'BLOCK' });
    expect(requests).toEqual([]);
  });

  it('keeps the name that a tool got because its own was taken', async () => {
    const taken = await given.tool();
    const file = pasoOf('Other Shop', tools.url, [capabilityOf(taken.name)]);
    const first = await send(file);
    await admin.delete(`/tools/${taken.id}`);

    expect((await send(file)).items).toMatchObject([
      { name: taken.name, change: 'UNCHANGED', tool: { name: `other_shop_${taken.name}` } },
    ]);
    await admin.delete(`/imports/${first.id}`);
    expectProblem(await admin.get(`/tools/${first.items[0].tool.id}`), 404);
  });
});

it('imports nothing of a faulty or oversized file', async () => {
  const file = pasoOf('faulty', tools.url, [
    capabilityOf('sound'),
    capabilityOf('unsound', { method: 'FETCH' }),
  ]);
  const answer = await admin.post('/imports', uploadOf(file));

  expectProblem(answer, 400, 'INVALID_DECLARATION');
  expect(answer.body.errors).toMatchObject([{ line: 12, path: 'capabilities.1.method' }]);
  expect((await admin.readAll('/tools')).map(({ name }) => name)).not.toContain('sound');
  expectProblem(await admin.post('/imports', uploadOf('#'.repeat(5 * 1024 * 1024))), 413);
});

it.each([
  ['finance_agent', 'get_stock_price', { symbol: 'ACME' }, '/quote?symbol=ACME', 'x-finnhub-token'],
  [
    'web_agent',
    'search_web',
    { q: 'trains' },
    '/web/search?q=trains&count=5',
    'x-subscription-token',
  ],
])('makes a working agent of the template %s', async (id, tool, input, path, header) => {
  const { name, url: baseUrl, requests } = api();
  models.script(id, [{ calls: [{ name: tool, arguments: input }] }, { text: 'Done.' }]);
  const settings = {
    providerId: await given.provider(),
    model: id,
    baseUrl,
    credential: 'service-secret',
  };

  await admin.make(`/agent-templates/${id}/agents`, settings);

  expect(await admin.make(`/agents/${id}/runs`, { message: 'Go' })).toMatchObject({
    content: 'Done.',
  });
  expect(requests).toMatchObject([
    { url: `/${name}${path}`, headers: { [header]: 'service-secret' } },
  ]);
});

it('validates and imports from the command line', async () => {
  const file = 'examples/declarations/finance.usepaso.yaml';
  const options = ['--prefix', 'cli', '--base-url', tools.url, '--credential-env', 'SECRET'];
  const key = admin.headers.authorization!.replace('Bearer ', '');
  const env = { SIGNALBOX_URL: server.url, SIGNALBOX_API_KEY: key, SECRET: 'from-the-shell' };

  const [checked, imported] = await Promise.all([
    runCommand(inject('serverEntry'), ['validate', file, 'package.json']),
    runCommand(inject('serverEntry'), ['import', file, ...options], env),
  ]);

  expect(checked).toEqual({
    code: 1,
    output: expect.stringMatching(/^VALID: .*\nINVALID: package/s),
  });
  expect(imported).toEqual({ code: 0, output: expect.stringContaining('as cli_get_stock_price') });
  expect(imported.output).not.toContain('warning');
});

it.runIf(hasTestData('published declarations'))('imports the published declarations', async () => {
  const { name, url: baseUrl, requests } = api();
  const published = JSON.parse(readTestData('declarations/expected.json'));
  const results = new Map<string, any>();
  for (const { file, format, names } of published) {
    if (!['paso', 'anvil', 'openapi', 'uapk'].includes(format)) continue;
    const result = await send(readTestData(`declarations/${file}`), {
      baseUrl,
      credential: 'sample-secret',
    });
    expect([result.format, result.items.map((item: any) => item.name)]).toEqual([format, names]);
    results.set(file, result);
  }
  const execute = (file: string, declared: string, input: object) =>
    agent.execute(
      results.get(file).items.find((item: any) => item.name === declared).tool.name,
      input,
    );

  await execute('paso/sentry/usepaso.yaml', 'get_issue', { issue_id: '7' });
  await execute('openapi/petstore.yaml', 'findPetsByTags', { tags: ['a', 'b'] });
  await execute('openapi/resend.yaml', 'emails/send', { from: 'a', to: ['b'], subject: 'c' });

  const headers = { authorization: 'Bearer sample-secret' };
  expect(requests).toMatchObject([
    { method: 'GET', url: `/${name}/issues/7/`, headers },
    { method: 'GET', url: `/${name}/pet/findByTags?tags=a&tags=b`, headers },
    {
      method: 'POST',
      url: `/${name}/emails`,
      headers,
      body: '{"from":"a","to":["b"],"subject":"c"}',
    },
  ]);
});
