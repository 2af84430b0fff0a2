import { CITATION } from '@signalbox/contracts';

/** As much of a Markdown syntax tree as is needed here. */
export interface MarkdownNode {
  type: string;
  value?: string;
  label?: string | null;
  referenceType?: string;
  data?: object;
  children?: MarkdownNode[];
}

/** Wraps each `[1]` and `[1, 3]` of the prose in a `cite` element. Code and links are left alone. */
export function markCitations(parent: MarkdownNode): void {
  parent.children &&= parent.children.flatMap((node) => {
    if (node.type === 'text') return split(node.value ?? '');
    // A line such as `[1]: https://…` must not redirect a citation.
    if (node.referenceType === 'shortcut' && /^[\d, ]+$/.test(node.label ?? '')) {
      return split(`[${node.label}]`);
    }
    if (node.type !== 'link' && node.type !== 'linkReference') markCitations(node);
    return [node];
  });
}

function split(text: string): MarkdownNode[] {
  return text
    .split(CITATION)
    .map((part, index) =>
      index % 2 === 0
        ? { type: 'text', value: part }
        : { type: 'citation', data: { hName: 'cite' }, children: [{ type: 'text', value: part }] },
    );
}
