import { oneLine } from '../../platform/index.ts';
import { whyNotRunnable, type ToolRow } from '../../tools/index.ts';
import type { ProjectRow, ProjectSource } from '../project.ts';

export function projectText(
  { name, description, root }: ProjectRow,
  sources: ProjectSource[],
): string {
  return [
    `# ${name}`,
    description,
    ...(root === null ? [] : [`Root: ${root}`]),
    ...(sources.length > 0 ? ['', 'Sources:'] : []),
    ...sources.map((source) => `- ${sourceText(source)}`),
  ].join('\n');
}

export function sourceText(source: ProjectSource): string {
  const { name, description, index } = source;
  const about = `${description && `: ${oneLine(description)}`}${index ? '' : ' [not searched]'}`;
  return `${name} (${placesOf(source).join(', ')})${about}`;
}

/** A download's address is left out, since it may hold a token. */
export function placesOf({ origin }: ProjectSource): string[] {
  return origin.type === 'SITE' ? origin.urls : origin.paths;
}

export function toolsText(tools: ToolRow[]): string {
  return tools
    .filter((tool) => !whyNotRunnable(tool))
    .map(({ name, description }) => `- ${name}: ${oneLine(description)}`)
    .join('\n');
}
