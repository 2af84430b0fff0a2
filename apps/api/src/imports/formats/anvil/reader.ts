import { baseUrlSchema, jsonToText, type ToolLimits } from '@signalbox/contracts';
import { z } from 'zod';
import type { DeclaredCredential, DeclaredTool, FormatReader } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { readAuth } from '../auth.ts';
import { inputSchemaOf } from '../schemas.ts';
import { FLAG, NAME, withinItemLimit } from '../values.ts';
import { descriptionOf } from './description.ts';
import { scenariosOf } from './examples.ts';
import { readCache, readRates } from './limits.ts';
import { readParameters } from './parameters.ts';

const SERVICE_FIELDS = [
  'name',
  'version',
  'description',
  'base_url',
  'auth',
  'default_permissions',
  'default_rate_limit',
  'tags',
];
const TOOL_FIELDS = [
  'description',
  'agent',
  'parameters',
  'returns',
  'permissions',
  'rate_limit',
  'errors',
  'side_effects',
  'cost',
  'idempotent',
  'cache',
  'examples',
  'tags',
  'deprecated',
];

const EFFECT = z.enum(['none', 'read', 'write', 'destructive']);
const COST = z.enum(['free', 'low', 'medium', 'high', 'variable']);
const TIERS = { none: 'read', read: 'read', write: 'write', destructive: 'admin' } as const;

/** Anvil's tools have no method or path. The gateway enforces them until they are bound. */
export const anvilReader: FormatReader = {
  format: 'anvil',
  recognises: (document) => 'anvil' in document || ('service' in document && 'tools' in document),

  read(root) {
    root.warnOfOthers(['$schema', 'anvil', 'service', 'tools']);
    const version = root.at('anvil').needed();
    if (version.isPresent && !/^1(\.|$)/.test(jsonToText(version.value ?? '')))
      version.fault('Must be "1.0"');

    const service = root.at('service');
    service.warnOfOthers(SERVICE_FIELDS);
    service.at('version').needed();
    warnOfPermissions(service.at('default_permissions'));
    const security = readAuth(service.at('auth'), 'API_KEY');
    const rates = readRates(service.at('default_rate_limit'));

    const list = root.at('tools').needed();
    const tools = withinItemLimit(list, list.members()).filter((tool) => tool.needed().isMapping());
    return {
      kind: 'tools',
      name: service.at('name').needed().read(NAME) ?? '',
      baseUrl: service.at('base_url').read(baseUrlSchema) ?? null,
      forbiddenPaths: [],
      items: tools.map((tool) => readTool(tool, security, rates)),
      scenarios: scenariosOf(tools),
    };
  },
};

function readTool(
  tool: Field,
  security: DeclaredCredential[][],
  usualRates: ToolLimits,
): DeclaredTool {
  if (!NAME.safeParse(tool.key).success) tool.fault('A name has from 1 to 200 characters');
  tool.warnOfOthers(TOOL_FIELDS);
  tool.at('cost').read(COST);
  warnOfPermissions(tool.at('permissions'));

  const parameters = readParameters(tool.at('parameters'));
  const effect = tool.at('side_effects').read(EFFECT);
  const changesData = effect === 'write' || effect === 'destructive';
  return {
    name: tool.key,
    description: descriptionOf(tool),
    inputSchema: inputSchemaOf(tool, parameters),
    permission: TIERS[effect ?? 'write'],
    requireApproval: effect === 'destructive',
    idempotent: tool.at('idempotent').read(FLAG) ?? false,
    limits: {
      ...usualRates,
      ...readRates(tool.at('rate_limit')),
      ...readCache(tool.at('cache'), parameters, changesData),
    },
    forbidden: false,
    request: null,
    security,
  };
}

function warnOfPermissions(permissions: Field): void {
  for (const permission of permissions.items()) {
    const words = ['type', 'target', 'methods'].flatMap((key) => permission.at(key).value ?? []);
    const what = words.map((word) => jsonToText(word)).join(' ');
    permission.warn(`Not enforced: Signalbox cannot see what the tool itself reaches (${what})`);
  }
}
