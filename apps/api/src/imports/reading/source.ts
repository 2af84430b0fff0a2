import {
  isJsonObject,
  jsonToText,
  LIMITS,
  parseJson,
  type Json,
  type JsonObject,
} from '@signalbox/contracts';
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { repairText } from '../../platform/index.ts';
import { FaultyFile, findingAt, Findings, type Path } from './findings.ts';
import { parseTree, TOO_DEEP } from './parse.ts';

/** A value, with the measures that it would have if its aliases were written out. */
interface Measured {
  value: Json;
  size: number;
  depth: number;
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** A YAML or JSON text as a value, which remembers the line of each of its members. */
export class Source {
  readonly faults = new Findings();
  readonly warnings = new Findings();
  readonly value: Json;

  private readonly lines = new LineCounter();
  private readonly memberLines = new Map<object, Map<string, number>>();
  /** Null while the anchor's own value is being read. */
  private readonly anchors = new Map<string, Measured | null>();
  /** The lines that end in `|`, whose text follows line for line. */
  private readonly blockHeads = new Set<number>();
  private aliasedSize = 0;

  constructor(text: string) {
    this.value = this.convert(parseTree(text, this.lines), []).value;
  }

  lineOf(parent: Json | undefined, key: string | number): number | undefined {
    return typeof parent === 'object' && parent !== null
      ? this.memberLines.get(parent)?.get(String(key))
      : undefined;
  }

  beginsBlock(line: number): boolean {
    return this.blockHeads.has(line);
  }

  private convert(node: ParsedNode | null, path: Path): Measured {
    if (node === null) return { value: null, size: 1, depth: 0 };
    if (isAlias(node)) return this.follow(node.source, node, path);

    if (node.anchor) this.anchors.set(node.anchor, null);
    const measured = this.convertContent(node, path);
    if (node.anchor) this.anchors.set(node.anchor, measured);
    return measured;
  }

  private convertContent(node: ParsedNode, path: Path): Measured {
    if (isMap(node)) return this.convertMap(node, path);
    if (!isSeq(node)) {
      if (isScalar(node) && node.type === 'BLOCK_LITERAL')
        this.blockHeads.add(this.lineAt(node.range[0]));
      const value = isScalar(node) ? scalarOf(node) : null;
      return { value, size: 1 + jsonToText(value).length, depth: 0 };
    }

    const items = node.items.map((item, index) => this.convert(item, [...path, index]));
    const value = items.map((item) => item.value);
    const lines = node.items.map((item, at) => [String(at), this.lineAt(item.range[0])] as const);
    this.memberLines.set(value, new Map(lines));
    return enclosing(value, items);
  }

  private convertMap(node: YAMLMap.Parsed, path: Path): Measured {
    const members = new Map<string, Json>();
    const lines = new Map<string, number>();
    const parts: Measured[] = [];

    for (const pair of node.items) {
      const key = this.convert(pair.key, path);
      const name = jsonToText(key.value);
      const line = this.lineAt(pair.key.range[0]);
      const member = this.convert(pair.value, [...path, name]);
      parts.push(key, member);

      if (name === '<<') {
        const merged = [member.value].flat().filter(isJsonObject);
        for (const [each, value] of merged.flatMap((object) => Object.entries(object)))
          if (!members.has(each)) members.set(each, value);
        continue;
      }
      if (lines.has(name))
        this.faults.add(findingAt(line, [...path, name], `Already on line ${lines.get(name)}`));
      members.set(name, member.value);
      lines.set(name, line);
    }

    const value: JsonObject = Object.fromEntries(members);
    this.memberLines.set(value, lines);
    return enclosing(value, parts);
  }

  /** An alias shares its anchor's value, but whatever reads that will meet it each time. */
  private follow(anchor: string, node: ParsedNode, path: Path): Measured {
    const target = this.anchors.get(anchor);
    if (target === undefined) throw this.refusal(node, path, `There is no anchor &${anchor}`);
    if (target === null) throw this.refusal(node, path, `The alias *${anchor} is circular`);
    if (path.length + target.depth > LIMITS.jsonDepth) throw this.refusal(node, path, TOO_DEEP);

    this.aliasedSize += target.size;
    if (this.aliasedSize > LIMITS.declarationBytes)
      throw this.refusal(node, path, 'The aliases expand to more than the size limit of a file');
    return target;
  }

  private refusal(node: ParsedNode, path: Path, message: string): FaultyFile {
    this.faults.add(findingAt(this.lineAt(node.range[0]), path, message));
    return new FaultyFile(this.faults.byLine());
  }

  private lineAt(offset: number): number {
    return Math.max(1, this.lines.linePos(offset).line);
  }
}

function enclosing(value: Json, parts: Measured[]): Measured {
  return {
    value,
    size: parts.reduce((sum, part) => sum + part.size, 1),
    depth: parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0) + 1,
  };
}

function scalarOf({ value, source }: Scalar.Parsed): Json {
  if (typeof value === 'string') return repairText(value);
  if (typeof value !== 'number') return typeof value === 'boolean' ? value : null;
  if (JSON_NUMBER.test(source)) return parseJson(source);
  return Number.isFinite(value) ? value : source;
}
