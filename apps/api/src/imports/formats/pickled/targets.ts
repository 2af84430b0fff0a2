import { z } from 'zod';
import { DEFAULT_TARGET } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { FILLED_TEXT } from '../values.ts';
import { choicesIn } from './names.ts';

const CATEGORY = z.enum(['cli', 'api', 'ide']);
const API_PROVIDERS = new Set(['anthropic', 'openai']);
const CLI_ONLY = ['allowedTools', 'mcpServers', 'permissionMode', 'maxTurns'];
const IDENTIFYING = new Set(['category', 'provider', 'model']);

/** Only their names are kept, since an agent takes the place of each. */
export function readTargets(targets: Field): string[] {
  const names = choicesIn(targets).map((target) => {
    if (target.needed().isMapping()) checkTarget(target);
    return target.key;
  });
  return names.length > 0 ? names : [DEFAULT_TARGET];
}

function checkTarget(target: Field): void {
  const provider = target.at('provider').read(FILLED_TEXT) ?? '';
  const category = target.at('category').read(CATEGORY);
  target.at('model').read(FILLED_TEXT);

  if (category === 'api' || (category === undefined && API_PROVIDERS.has(provider))) {
    for (const field of CLI_ONLY.map((key) => target.at(key)))
      if (field.isPresent) field.fault('Only a CLI target can have this field');
  }
  if (provider === 'codex-cli' && !target.at('model').isPresent)
    target.at('model').fault('A codex-cli target must name its model');

  const settings = target.members().flatMap(({ key }) => (IDENTIFYING.has(key) ? [] : key));
  if (settings.length > 0)
    target.warn(`Not applied: ${settings.join(', ')}. The settings of its agent hold`);
}
