import { createHash } from 'node:crypto';
import {
  isJsonObject,
  jsonToText,
  type ArgumentPlace,
  type EndpointBody,
  type Json,
} from '@signalbox/contracts';

export interface PlacedArgument extends ArgumentPlace {
  argument: string;
  /** What the request calls it. */
  name: string;
  value: Json;
}

type Field = Pick<PlacedArgument, 'name' | 'value' | 'style'>;
type Pair = [name: string, text: string];

interface EncodedBody {
  contentType: string;
  text: string;
}

const SEPARATORS: Record<string, string> = { comma: ',', space: ' ', pipe: '|' };

/** A value as one text, for a place that has room for only one. */
export function textOf(value: Json | undefined, style?: ArgumentPlace['style']): string {
  if (value === undefined || value === null) return '';
  if (style === 'json') return JSON.stringify(value);

  const separator = style && SEPARATORS[style];
  const items = isJsonObject(value) ? Object.entries(value).flatMap((entry) => entry) : value;
  if (separator && Array.isArray(items)) return items.map((item) => textOf(item)).join(separator);
  return jsonToText(value).toWellFormed();
}

/** A value as the fields of a query or a form. Without a style, a list repeats its name. */
export function pairsOf({ name, value, style }: Field): Pair[] {
  if (value === null) return [];
  if (style === 'brackets' && (isJsonObject(value) || Array.isArray(value))) {
    return Object.entries(value).flatMap(([key, member]) =>
      pairsOf({ name: `${name}[${key}]`, value: member, style }),
    );
  }
  if (style === 'spread' && isJsonObject(value))
    return Object.entries(value).flatMap(([key, member]) => pairsOf({ name: key, value: member }));
  if (Array.isArray(value) && (style === undefined || style === 'file'))
    return value.filter((item) => item !== null).map((item) => [name, textOf(item)]);
  return [[name, textOf(value, style)]];
}

export function encodeBody(
  { encoding, argument, contentType }: EndpointBody = { encoding: 'json' },
  placed: PlacedArgument[],
): EncodedBody | undefined {
  const whole =
    argument === undefined
      ? Object.fromEntries(placed.map(({ name, value }) => [name, value]))
      : placed.find((each) => each.argument === argument)?.value;
  if (whole === undefined || encoding === 'none') return undefined;

  if (encoding === 'json')
    return { contentType: contentType ?? 'application/json', text: JSON.stringify(whole) };
  if (encoding === 'text')
    return { contentType: contentType ?? 'text/plain; charset=utf-8', text: textOf(whole) };

  const fields: Field[] =
    argument !== undefined && isJsonObject(whole)
      ? Object.entries(whole).map(([name, value]) => ({ name, value }))
      : placed;
  return encoding === 'form' ? formOf(fields) : multipartOf(fields);
}

function formOf(fields: Field[]): EncodedBody {
  const pairs = fields.flatMap((field) => {
    const isNested = [field.value].flat().some((item) => isJsonObject(item));
    return pairsOf({ ...field, style: field.style ?? (isNested ? 'brackets' : undefined) });
  });
  const text = new URLSearchParams(pairs).toString();
  return { contentType: 'application/x-www-form-urlencoded', text };
}

function multipartOf(fields: Field[]): EncodedBody {
  const parts = fields.flatMap((field) =>
    pairsOf(field).map(([name, text]) => {
      const quoted = `"${name.replaceAll(/["\\\r\n]/g, (each) => encodeURIComponent(each))}"`;
      const file = field.style === 'file' ? `; filename=${quoted}` : '';
      return `Content-Disposition: form-data; name=${quoted}${file}\r\n\r\n${text}\r\n`;
    }),
  );
  // No value can hold its own hash, and a preview shows the very bytes that are sent.
  const boundary = createHash('sha256').update(parts.join('')).digest('hex');
  return {
    contentType: `multipart/form-data; boundary=${boundary}`,
    text: `${parts.map((part) => `--${boundary}\r\n${part}`).join('')}--${boundary}--\r\n`,
  };
}
