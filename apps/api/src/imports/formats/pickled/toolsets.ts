import { NOTHING } from '@signalbox/contracts';
import type { Field } from '../../reading/field.ts';
import { FLAG } from '../values.ts';
import { choicesIn, nameInSuite } from './names.ts';

/** `empty` are those that Signalbox can give an agent by itself, by their names in the suite. */
export function readToolsets(toolsets: Field): { names: string[]; empty: string[] } {
  const declared = choicesIn(toolsets);
  const empty = declared.filter((toolset) => !hasTools(toolset) && toolset.key !== NOTHING);
  return {
    names: [NOTHING, ...declared.map(({ key }) => key)],
    empty: empty.map(({ key }) => nameInSuite(key)),
  };
}

function hasTools(toolset: Field): boolean {
  toolset.warnOfOthers(['webSearch', 'webFetch', 'mcpServers']);
  const usesWeb = ['webSearch', 'webFetch'].map((key) => toolset.at(key).read(FLAG)).includes(true);
  const usesMcp = toolset.at('mcpServers').members().length > 0;
  if (!usesWeb && !usesMcp) return false;

  if (usesWeb && usesMcp) toolset.fault('A toolset has web tools or mcpServers, never both');
  if (toolset.key === NOTHING) toolset.fault('The toolset "none" can have no tools');
  const why = usesWeb ? 'Signalbox has no web tools of its own' : 'a file connects no MCP server';
  toolset.warn(
    `Not run: ${why}. To get its cells, give the suite a toolset named "${nameInSuite(toolset.key)}" and import again`,
  );
  return true;
}
