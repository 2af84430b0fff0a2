import { manifestOf } from './outside.ts';

const BASE_URL = 'https://shop.example/v1';

const PASO = {
  version: '1.0',
  service: { name: 'shop', base_url: BASE_URL, auth: { type: 'api_key', header: 'X-Key' } },
  capabilities: [
    {
      name: 'order',
      description: 'Orders',
      method: 'POST',
      path: '/shops/{shop}/orders',
      permission: 'write',
      consent_required: true,
      inputs: {
        shop: { type: 'string', in: 'path' },
        kind: { type: 'enum', values: ['red', 'green'], default: 'red', in: 'query' },
        count: { type: 'integer', constraints: { max_value: 9, required_with: 'kind' } },
        trace: { type: 'string', in: 'header' },
      },
      output: { id: { description: 'Of the order' } },
      constraints: [{ max_per_hour: 5, trace_max_length: 8, max_items: 3 }],
    },
  ],
  permissions: { write: ['order'], forbidden: ['refund'] },
  forbidden: { paths: ['/admin/*'], methods: ['DELETE'] },
};

const ANVIL = {
  anvil: '1.0',
  service: {
    name: 'shop',
    version: '1',
    base_url: BASE_URL,
    auth: { type: 'bearer', env_var: 'TOKEN' },
    default_rate_limit: { requests: 5, period: '1m' },
  },
  tools: {
    find: {
      description: 'Finds',
      agent: { description: 'Finds fruit', when_to_use: ['Hungry'], tips: ['Be brief'] },
      side_effects: 'read',
      permissions: [{ type: 'network', target: 'shop.example', methods: ['GET'] }],
      parameters: {
        text: { type: 'string', required: true, validation: { pattern: '^a', max_length: 9 } },
        kinds: { type: 'array', items: { type: 'enum', values: ['red'] }, default: ['red'] },
        near: { type: 'object', properties: { city: 'string' }, required: ['city'] },
        size: { type: 'union', variants: ['string', { type: 'number', examples: [1] }] },
      },
      errors: { missing: { status: 404, message: 'No fruit', agent_hint: 'Ask again' } },
      cache: { ttl: '5m', vary_by: ['text'] },
      examples: [{ name: 'Apples', prompt: 'Find apples', input: { text: 'apple' } }],
    },
  },
};

const ORDER = { $ref: '#/components/schemas/Order' };

const OPENAPI = {
  openapi: '3.0.3',
  info: { title: 'Shop' },
  servers: [{ url: 'https://{region}.shop.example', variables: { region: { default: 'eu' } } }],
  security: [{ key: [] }],
  paths: {
    '/orders/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      put: {
        operationId: 'replace',
        summary: 'Replaces',
        parameters: [{ $ref: '#/components/parameters/Tags' }],
        requestBody: { required: true, content: { 'application/json': { schema: ORDER } } },
      },
    },
  },
  components: {
    securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } },
    parameters: {
      Tags: { name: 'tags', in: 'query', explode: false, schema: { type: 'array', items: {} } },
    },
    schemas: {
      Order: {
        allOf: [{ type: 'object', required: ['count'] }],
        properties: {
          count: { type: 'number', minimum: 0, exclusiveMinimum: true, default: 1 },
          kind: { type: 'string', enum: ['red'], nullable: true, pattern: '^r' },
          parts: { type: 'array', items: ORDER },
          note: { oneOf: [{ type: 'string', format: 'date' }], readOnly: false },
        },
      },
    },
  },
};

const UAPK = manifestOf('clerk', ['shop:order'], {
  constraints: { max_actions_per_day: 5, require_human_approval: ['shop:order'] },
  metadata: { owner: 'Sales' },
});

const MCPSMITHY = {
  version: '1',
  project: {
    name: 'Shop',
    description: 'Sells fruit',
    sources: {
      local: { code: { paths: ['src/**'] } },
      git: { wiki: { repo: `${BASE_URL}/wiki.git`, ref: 'v2', paths: ['*.md'] } },
      http: { spec: { url: `${BASE_URL}/a.tgz`, paths: ['**'], headers: { 'X-Team': 'fruit' } } },
    },
  },
  conventions: {
    prices: { scope: 'src/**', description: 'Whole cents.', docs: [{ source: 'wiki' }] },
  },
  tools: {
    order: {
      description: 'Orders',
      options: { base: BASE_URL, urlAllowList: [BASE_URL] },
      params: [{ name: 'count', type: 'number', default: 3, constraints: { min: 1, max: 9 } }],
      template: '{{ .count | http_post .base }}',
    },
  },
};

const PICKLED = {
  tool: { name: 'Shop', description: 'Sells fruit' },
  docs: { sources: { manual: './manual.md' } },
  targets: { fast: { category: 'api', provider: 'openai', model: 'small' } },
  toolsets: { none: {} },
  scenarios: [
    {
      name: 'Apples',
      prompt: 'What is sold?',
      matrix: { interfaces: ['fast'], sources: ['manual'], toolsets: ['none'] },
      expected: { includes: ['fruit'] },
      traps: [{ id: 'old', pattern: 'coal', flags: 'i' }],
    },
  ],
};

const GUIDELINES = [
  { name: 'Brief', md_section: 'Style', md_lines: ['At most {{words}}'], md_vars: { words: 50 } },
  {
    name: 'Thorough',
    md_section: 'Style',
    md_lines: 'Leave nothing out',
    conflicts_with: ['Brief'],
    stack: { go: { md_lines: 'Name each error' } },
  },
];

/** A valid file of each format, which uses most of what its reader knows. */
export const DECLARATION_SAMPLES = {
  paso: PASO,
  anvil: ANVIL,
  openapi: OPENAPI,
  uapk: UAPK,
  mcpsmithy: MCPSMITHY,
  pickled: PICKLED,
  'agents-md-wizard': GUIDELINES,
};
