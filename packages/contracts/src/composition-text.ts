import type { GuidelineDefinition } from './guidelines.ts';

export const DEFAULT_TITLE = 'Guidelines';

const PLACEHOLDER = /\{(\w+)\}/g;

interface Settings {
  title: string | undefined;
  dimensions: Record<string, string>;
  stack: string | null;
  values: Map<string, string>;
}

export function placeholdersIn(lines: string[]): string[] {
  const found = lines.flatMap((line) => line.match(PLACEHOLDER) ?? []);
  return [...new Set(found)].map((placeholder) => placeholder.slice(1, -1));
}

/** The guidelines come in order, each with the lines of the chosen stack. */
export function markdownOf(guidelines: GuidelineDefinition[], settings: Settings): string {
  if (guidelines.length === 0) return '';
  const title = settings.title?.replaceAll(/\s+/g, ' ').trim() || DEFAULT_TITLE;
  const sections = Array.from(
    Map.groupBy(guidelines, ({ section }) => section),
    ([section, members]) =>
      [`## ${section}\n`, ...members.flatMap((each) => bulletsOf(each, settings))].join('\n'),
  );
  return `${[`# ${title}`, ...recapOf(settings), ...sections].join('\n\n')}\n`;
}

function recapOf({ dimensions, stack }: Settings): string[] {
  const choices = Object.entries(dimensions).map(([name, value]) => `${name}: ${value}`);
  if (stack !== null) choices.push(`stack: ${stack}`);
  return choices.length > 0 ? [`Written for ${choices.join(', ')}.`] : [];
}

function bulletsOf(guideline: GuidelineDefinition, { values }: Settings): string[] {
  const { lines, variables, scope, docs, relations } = guideline;
  // One pass, so that a value which looks like a placeholder stays text.
  const filled = lines.map((line) =>
    line.replaceAll(PLACEHOLDER, (placeholder, name: string) =>
      Object.hasOwn(variables, name) ? (values.get(name) ?? placeholder) : placeholder,
    ),
  );
  const reading = docs.map(({ source, paths }) =>
    paths.length > 0
      ? `Read ${paths.map((path) => `\`${path}\``).join(', ')} in the source "${source}".`
      : `Read the source "${source}".`,
  );
  const related = relations.map(({ target, description }) =>
    description ? `See also "${target}": ${description}` : `See also "${target}".`,
  );

  const bullets = [...filled, ...reading, ...related].map((text) => bulletOf(text));
  if (scope === null || scope === '*') return bullets;
  return [bulletOf([`In files that match \`${scope}\`:`, ...bullets].join('\n'))];
}

/** Further lines are indented, which keeps a text's own lists and headings inside its bullet. */
function bulletOf(text: string): string {
  return `- ${text.replaceAll(/\r\n?/g, '\n').replaceAll(/\n(?=[^\n])/g, '\n  ')}`;
}
