import { isJsonObject, manifestDocumentSchema } from '@signalbox/contracts';
import { notEnforcedIn } from '../../policy/index.ts';
import type { FormatReader } from '../declaration.ts';

export const uapkReader: FormatReader = {
  format: 'uapk',
  recognises: ({ agent, capabilities }) =>
    isJsonObject(agent) || (isJsonObject(capabilities) && 'requested' in capabilities),

  read(root) {
    const document = isJsonObject(root.value) ? root.value : {};
    const manifest = root.read(manifestDocumentSchema);
    for (const { path } of notEnforcedIn(document)) {
      const field = path.split('.').reduce((outer, step) => outer.at(step), root);
      field.warn('Not enforced');
    }
    return {
      kind: 'manifest',
      name: manifest?.agent.id ?? '',
      document,
      items: manifest?.capabilities.requested.map((name) => ({ name })) ?? [],
    };
  },
};
