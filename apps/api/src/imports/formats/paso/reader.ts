import { baseUrlSchema } from '@signalbox/contracts';
import type { DeclaredCredential, DeclaredTool, FormatReader } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { readAuth } from '../auth.ts';
import { NAME, withinItemLimit } from '../values.ts';
import { readCapability } from './capability.ts';
import { applyForbidden, applyPermissions } from './restrictions.ts';

const SERVICE_FIELDS = ['name', 'description', 'version', 'base_url', 'auth'];
const TOP_FIELDS = ['$schema', 'version', 'service', 'capabilities', 'permissions', 'forbidden'];

/** One dialect describes the API under `service`, and the flat one at the top. */
export const pasoReader: FormatReader = {
  format: 'paso',
  recognises: (document) => ['capabilities', 'service', 'base_url'].some((key) => key in document),

  read(root) {
    const isFlat = !root.at('service').isPresent;
    const service = isFlat ? root : root.at('service');
    root.warnOfOthers(isFlat ? [...TOP_FIELDS, ...SERVICE_FIELDS] : TOP_FIELDS);
    if (!isFlat) service.warnOfOthers(SERVICE_FIELDS);

    const version = root.at('version').needed();
    // Without quotes, YAML reads 1.0 as the number 1.
    if (!isFlat && version.isPresent && version.value !== '1.0' && version.value !== 1)
      version.fault('Must be "1.0"');

    const security = readAuth(service.at('auth'), 'USEPASO_AUTH_TOKEN');
    const items = readCapabilities(root.at('capabilities').needed(), security);
    applyPermissions(root.at('permissions'), items);
    return {
      kind: 'tools',
      name: service.at('name').needed().read(NAME) ?? '',
      baseUrl: service.at('base_url').needed().read(baseUrlSchema) ?? null,
      forbiddenPaths: applyForbidden(root.at('forbidden'), items),
      items,
    };
  },
};

function readCapabilities(list: Field, security: DeclaredCredential[][]): DeclaredTool[] {
  const lines = new Map<string, number>();
  return withinItemLimit(list, list.items())
    .filter((field) => field.needed().isMapping())
    .map((field) => {
      const tool = readCapability(field, security);
      const name = field.at('name');
      if (tool.name && lines.has(tool.name))
        name.fault(`"${tool.name}" is already the name on line ${lines.get(tool.name)}`);
      else lines.set(tool.name, name.line);
      return tool;
    });
}
