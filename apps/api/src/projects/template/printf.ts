import { numberIn, TemplateError, textOf, type Value } from './values.ts';

const DIRECTIVE = /%[^a-zA-Z%]{0,20}[a-zA-Z%]?/g;
const KNOWN = /^%([%svdtq]|(\.\d{1,2})?f)$/;
const MAX_LENGTH = 16 * 1024 * 1024;

export function unknownVerbIn(format: string): string | undefined {
  return format.match(DIRECTIVE)?.find((directive) => !KNOWN.test(directive));
}

export function printf([first, ...values]: Value[]): string {
  const format = textOf(first);
  const unknown = unknownVerbIn(format);
  if (unknown !== undefined) throw new TemplateError(`${unknown} is unsupported`);
  const wanted = format.match(DIRECTIVE)?.filter((each) => each !== '%%').length ?? 0;
  if (wanted !== values.length)
    throw new TemplateError(`the format has places for ${wanted} values, not ${values.length}`);

  const bounded = lengthGuard();
  return format.replaceAll(DIRECTIVE, (directive) =>
    directive === '%%' ? '%' : bounded(formatted(directive, values.shift())),
  );
}

/** Go's escaping of a query's value, which leaves fewer characters alone than JavaScript's. */
export function urlquery(values: Value[]): string {
  const bounded = lengthGuard();
  return encodeURIComponent(values.map((value) => bounded(textOf(value).toWellFormed())).join(''))
    .replaceAll(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%20', '+');
}

function formatted(directive: string, value: Value): string {
  if (directive === '%q') return JSON.stringify(textOf(value));
  if (!directive.endsWith('f')) return textOf(value);
  const number = numberIn(value ?? 0);
  if (number === undefined) throw new TemplateError(`${directive} takes a number`);
  return number.toFixed(directive === '%f' ? 6 : Number(directive.slice(2, -1)));
}

/** Calls can nest, and each can repeat a long argument. */
function lengthGuard(): (piece: string) => string {
  let length = 0;
  return (piece) => {
    length += piece.length;
    if (length > MAX_LENGTH)
      throw new TemplateError(`the text would be longer than ${MAX_LENGTH} characters`);
    return piece;
  };
}
