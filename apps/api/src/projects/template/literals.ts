import { parseJson, type Json } from '@signalbox/contracts';
import { mistake, Objected, unsupported } from './syntax.ts';
import type { Token } from './tokens.ts';

const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const ESCAPE =
  /\\(x[0-7][\da-fA-F]|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[01][0-7]{2}|.)/g;
const SHORT_ESCAPES = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

export function numberOf({ text, at }: Token): Json {
  const plain = text.replace(/^\+/, '').replace(/^(-?)\./, '$10.');
  if (!DECIMAL.test(plain)) throw new Objected(unsupported(at, `A number written as ${text}`));
  return parseJson(plain);
}

export function stringOf({ text, at }: Token): string {
  const inner = text.slice(1, -1);
  if (text.startsWith('`')) return inner.replaceAll('\r', '');

  return inner.replaceAll(ESCAPE, (escape, code: string) => {
    if (code.length > 1) {
      const isOctal = /^\d/.test(code);
      return String.fromCodePoint(
        Number.parseInt(isOctal ? code : code.slice(1), isOctal ? 8 : 16),
      );
    }
    const character = '"\\'.includes(code) ? code : SHORT_ESCAPES.get(code);
    if (character !== undefined) return character;
    throw new Objected(mistake(at, `${escape} is no escape. Write \\\\, or use \`backquotes\``));
  });
}
