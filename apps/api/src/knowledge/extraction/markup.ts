import { DomUtils, type parseDocument } from 'htmlparser2';

export type Document = ReturnType<typeof parseDocument>;
export type Node = Document['children'][number];
export type Element = ReturnType<typeof DomUtils.findAll>[number];
export type Parent = Document | Element;

/** Descendants with any of these names, in document order. */
export function elementsNamed(parent: Parent, ...names: string[]): Element[] {
  return DomUtils.findAll((element) => names.includes(element.name), parent.children);
}

export function childrenNamed(parent: Parent, ...names: string[]): Element[] {
  return parent.children.filter(DomUtils.isTag).filter((child) => names.includes(child.name));
}

/** Nearest first. */
export function ancestorsOf(node: Node): Element[] {
  const ancestors: Element[] = [];
  for (let at = node.parent; at && DomUtils.isTag(at); at = at.parent) ancestors.push(at);
  return ancestors;
}

export function closest(node: Node, ...names: string[]): Element | undefined {
  return ancestorsOf(node).find((ancestor) => names.includes(ancestor.name));
}

/** Moves `nodes` to just after `anchor`, in their order. */
export function moveAfter(anchor: Node, nodes: Node[]): void {
  for (const node of nodes.toReversed()) DomUtils.append(anchor, node);
}
