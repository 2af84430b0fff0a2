import { DomUtils } from 'htmlparser2';
import type { Block } from '../extraction.ts';
import type { Element, Node, Parent } from '../markup.ts';
import { isLayoutTable, tableBlocks } from './table.ts';

const NOT_TEXT =
  /^(script|style|template|title|svg|iframe|object|canvas|audio|video|rt|rp|annotation)$/;
const SECTION =
  /^(p|div|section|article|main|header|footer|aside|nav|blockquote|figure|figcaption|address|dl|details|summary|form|fieldset|legend|center|hr|table|caption|tr|td|th|body)$/;
const LIST = /^(ul|ol|menu)$/;

/** The headings, paragraphs, lists, code and table rows of an HTML tree. */
export function blocksOf(parent: Parent): Block[] {
  const writer = new BlockWriter();
  writer.writeAll(parent.children);
  return writer.finish();
}

export function isNotText(element: Element): boolean {
  return NOT_TEXT.test(element.name);
}

function plainTextOf(parent: Parent): string {
  return blocksOf(parent)
    .map((block) => block.text)
    .join('\n');
}

class BlockWriter {
  private readonly blocks: Block[] = [];
  private inline = '';

  writeAll(nodes: Node[]): void {
    for (const node of nodes) {
      if (DomUtils.isText(node)) this.inline += node.data.replace(/\s+/g, ' ');
      else if (DomUtils.isTag(node) && !isNotText(node)) this.write(node);
    }
  }

  finish(): Block[] {
    this.endParagraph();
    return this.blocks;
  }

  private write(element: Element): void {
    const { name, children } = element;
    if (name === 'br') {
      this.inline += '\n';
    } else if (/^h[1-6]$/.test(name)) {
      this.add([{ kind: 'heading', level: Number(name[1]), text: plainTextOf(element) }]);
    } else if (name === 'pre') {
      this.add([{ kind: 'text', text: verbatimTextOf(element).trimEnd() }]);
    } else if (LIST.test(name)) {
      this.add(listBlocks(element));
    } else if (name === 'table' && !isLayoutTable(element)) {
      this.add(tableBlocks(element, plainTextOf));
    } else if (SECTION.test(name) || name === 'li' || name === 'dt') {
      this.endParagraph();
      this.writeAll(children);
      this.endParagraph();
    } else {
      // A definition stays with its term, and a power does not run into its number.
      if (name === 'dd') this.joinToPrevious();
      if (
        name === 'sup' &&
        /\d$/.test(this.inline) &&
        /^[-−]?\d/.test(DomUtils.textContent(element))
      ) {
        this.inline += '^';
      }
      this.writeAll(children);
      if (name === 'dd') this.endParagraph();
    }
  }

  private joinToPrevious(): void {
    this.endParagraph();
    if (this.blocks.at(-1)?.kind === 'text') this.inline = `${this.blocks.pop()!.text}\n`;
  }

  private add(blocks: Block[]): void {
    this.endParagraph();
    for (const block of blocks) if (block.text.trim()) this.blocks.push(block);
  }

  private endParagraph(): void {
    const text = this.inline.replace(/ +/g, ' ').replace(/ ?\n ?/g, '\n');
    this.inline = '';
    for (const paragraph of text.split(/\n{2,}/)) {
      if (paragraph.trim()) this.blocks.push({ kind: 'text', text: paragraph.trim() });
    }
  }
}

/** A list is one block with a line for each item, unless it holds headings or tables. */
function listBlocks(list: Element): Block[] {
  const blocks: Block[] = [];
  let number = Number.parseInt(list.attribs.start ?? '') || 1;
  for (const child of list.children) {
    const writer = new BlockWriter();
    writer.writeAll([child]);
    const isItem = DomUtils.isTag(child) && child.name === 'li';
    const marker = isItem && list.name === 'ol' ? `${number++}. ` : '- ';

    for (const [index, block] of writer.finish().entries()) {
      if (block.kind === 'text') {
        const indented = block.text.replaceAll('\n', '\n  ');
        block.text = (isItem && index === 0 ? marker : '  ') + indented;
      }
      const last = blocks.at(-1);
      if (block.kind === 'text' && last?.kind === 'text') last.text += `\n${block.text}`;
      else blocks.push(block);
    }
  }
  return blocks;
}

function verbatimTextOf(node: Node): string {
  if (DomUtils.isText(node)) return node.data;
  if (!DomUtils.isTag(node) || isNotText(node)) return '';
  const text = node.children.map(verbatimTextOf).join('');
  const endsLine = node.name === 'br' || (node.name === 'div' && !text.endsWith('\n'));
  return endsLine ? `${text}\n` : text;
}
