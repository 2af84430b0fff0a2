import type { Node } from 'jsonc-parser';

/** A value with more text than this is split into the objects and lists within it. */
const RECORD_CHARACTERS = 1500;

type Member = [path: string, node: Node];

/** Records made of `path: value` lines. Nulls and empty values are left out. */
export function* flatten(node: Node, source: string, path = ''): Generator<string> {
  if (isPlain(node) || (node.type === 'object' && isSmallRecord(node, source, path))) {
    yield [...linesOf(node, source, path)].join('\n');
    return;
  }
  const members = membersOf(node, path);
  if (node.type === 'array') {
    for (const [, item] of members) yield* flatten(item, source, path);
    return;
  }
  // An object's own fields stay together, since they describe one thing.
  yield members
    .filter(([, member]) => isPlain(member))
    .flatMap(([name, member]) => [...linesOf(member, source, name)])
    .join('\n');
  for (const [name, member] of members) {
    if (!isPlain(member)) yield* flatten(member, source, name);
  }
}

function isSmallRecord(node: Node, source: string, path: string): boolean {
  let characters = 0;
  for (const line of linesOf(node, source, path)) {
    characters += line.length;
    if (characters > RECORD_CHARACTERS) return false;
  }
  return true;
}

function* linesOf(node: Node, source: string, path: string): Generator<string> {
  if (!isPlain(node)) {
    for (const [name, member] of membersOf(node, path)) yield* linesOf(member, source, name);
    return;
  }
  const values = (node.children ?? [node]).map((item) => scalarText(item, source)).filter(Boolean);
  const text = values.join(values.some((value) => /[,.]\s|\.$/.test(value)) ? '\n' : ', ');
  if (text) yield path ? `${path}: ${text}` : text;
}

function membersOf(node: Node, path: string): Member[] {
  return node.children!.map((child, index) => {
    if (node.type === 'array') return [`${path}[${index}]`, child];
    const [key, value] = child.children as [Node, Node];
    const name = (key.value as string).trim();
    return [path ? `${path}.${name}` : name, value];
  });
}

/** A scalar, or a list of them. */
function isPlain(node: Node): boolean {
  return node.type !== 'object' && (node.children ?? []).every((item) => !item.children);
}

function scalarText(node: Node, source: string): string {
  if (node.type === 'string') return (node.value as string).trim();
  // From the source, since a double cannot hold a long number.
  return node.type === 'null' ? '' : source.slice(node.offset, node.offset + node.length);
}
