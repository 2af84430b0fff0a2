import { isJsonObject, type Json } from '@signalbox/contracts';
import { errorMessage, invalid, readJson } from '../../platform/index.ts';
import { MAX_VALUES, tooManyValues, type Encoding } from './encoding.ts';
import { hasMoreValuesThan, outlineJson } from './json-outline.ts';

/** Inside the request, `resourceSpans`, one of those, `scopeSpans`, one of those and `spans`. */
const SPAN_DEPTH = 7;
/** Room for the deepest value that is kept, each level of which takes four of JSON. */
const EXACT_DEPTH = 200;
const LONG_NUMBER = /:\s*-?\d{16}/;

export const JSON_ENCODING: Encoding = {
  mediaType: 'application/json',

  async split(body) {
    if (body.length === 0) return [];
    const { text, pieces } = await outlineJson(body, SPAN_DEPTH);
    const outline = readJson(text);
    // The parser's own words would quote the outline, which the sender never wrote.
    if (!outline.ok) throw invalid('', 'The body is not valid JSON.');

    return listIn(outline.value, 'resourceSpans')
      .flatMap((resource) => listIn(resource, 'scopeSpans'))
      .flatMap((scope) => listIn(scope, 'spans'))
      .map((span) =>
        isJsonObject(span) ? pieces[span.piece as number]! : Buffer.from(JSON.stringify(span)),
      );
  },

  decodeSpan(bytes) {
    const text = bytes.toString();
    if (hasMoreValuesThan(MAX_VALUES, text)) throw tooManyValues('It');
    return { fields: parseSpan(text), open: (_kind, container) => container };
  },

  encodeResponse: (response) => Buffer.from(JSON.stringify(response)),
  encodeStatus: (status) => Buffer.from(JSON.stringify(status)),
};

function listIn(holder: Json, field: string): Json[] {
  if (!isJsonObject(holder)) throw invalid(field, 'Must be inside an object');
  const list = holder[field] ?? [];
  if (!Array.isArray(list)) throw invalid(field, 'Must be a list');
  return list;
}

/** Keeping long numbers exact is slow and recurses. The plain parser is quick and takes any depth. */
function parseSpan(text: string): unknown {
  const exact = LONG_NUMBER.test(text) ? readJson(text, EXACT_DEPTH) : undefined;
  if (exact?.ok) return exact.value;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalid('', `It is not valid JSON (${errorMessage(error)}).`);
  }
}
