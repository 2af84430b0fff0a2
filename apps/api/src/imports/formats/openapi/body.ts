import {
  headerValueSchema,
  isJsonObject,
  type EndpointBody,
  type HttpMethod,
  type JsonObject,
} from '@signalbox/contracts';
import type { Field } from '../../reading/field.ts';
import { keywords, type Argument } from '../schemas.ts';
import { TEXT } from '../values.ts';
import { styleOf, type PlacedInput } from './parameters.ts';
import type { SchemaExpander } from './schemas.ts';

interface Body {
  body?: EndpointBody;
  inputs: PlacedInput[];
}

/** In order of preference. */
const ENCODINGS: [EndpointBody['encoding'], RegExp][] = [
  ['json', /^application\/json\b/i],
  ['json', /\+json\b|^(\*|application)\/\*/i],
  ['form', /^application\/x-www-form-urlencoded\b/i],
  ['multipart', /^multipart\/form-data\b/i],
  ['text', /./],
];
const OF_PLAIN_OBJECTS = new Set(['type', 'description', 'properties', 'required', 'allOf']);

/** A plain object's members become arguments. Any other body is one argument, sent as it is. */
export function readBody(
  requestBody: Field,
  expander: SchemaExpander,
  { method, taken }: { method: HttpMethod; taken: Set<string> },
): Body {
  const offered = requestBody.at('content').members();
  const [choice] = ENCODINGS.flatMap(([encoding, type]) =>
    offered.filter(({ key }) => type.test(key)).map((media) => ({ encoding, media })),
  );
  if (!choice) return { inputs: [] };

  const { encoding, media } = choice;
  const body = { encoding, ...contentTypeOf(media, encoding) };
  if (encoding === 'text' && !/^text\/|xml|yaml|json/i.test(media.key))
    media.warn('An agent can send only text as this body');

  // Filled in, a default would overwrite what a partial update meant to leave alone.
  const schema =
    encoding === 'text'
      ? { type: 'string', description: `The body, as ${media.key}` }
      : expander.expand(media.at('schema'), { withDefaults: method !== 'PATCH' });
  const members = membersOf(schema);
  if (members?.length && !members.some(({ name }) => taken.has(name)))
    return { body, inputs: members.map((member) => placed(member, media, encoding)) };

  let argument = 'body';
  while (taken.has(argument)) argument = `request_${argument}`;
  const description = requestBody.at('description').read(TEXT) || undefined;
  const whole: PlacedInput = {
    name: argument,
    schema: { ...keywords({ description }), ...schema },
    required: requestBody.at('required').value === true,
    place: { in: 'body' },
  };
  return { body: { ...body, argument }, inputs: [whole] };
}

function contentTypeOf(
  media: Field,
  encoding: EndpointBody['encoding'],
): Pick<EndpointBody, 'contentType'> {
  const isOwn = (encoding === 'text' || media.key.includes('+json')) && !media.key.includes('*');
  const contentType = isOwn && headerValueSchema.safeParse(media.key).data;
  return contentType ? { contentType } : {};
}

/** Undefined if the schema says more than its members do. */
function membersOf(schema: JsonObject): Argument[] | undefined {
  const parts = partsOf(schema);
  const isPlain = parts.every(
    ({ additionalProperties = false, ...part }) =>
      additionalProperties === false &&
      (part.type ?? 'object') === 'object' &&
      Object.keys(part).every((key) => OF_PLAIN_OBJECTS.has(key)),
  );
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const members = parts.flatMap(({ properties }) =>
    Object.entries(isJsonObject(properties) ? properties : {}),
  );
  const names = new Set(members.map(([name]) => name));
  if (!isPlain || names.size < members.length || !required.isSubsetOf(names)) return undefined;

  return members.map(([name, member]) => ({
    name,
    schema: isJsonObject(member) ? member : {},
    required: required.has(name),
  }));
}

function partsOf(schema: JsonObject): JsonObject[] {
  const parts = [schema.allOf].flat().filter(isJsonObject);
  return [schema, ...parts.flatMap((part) => partsOf(part))];
}

function placed(member: Argument, media: Field, encoding: EndpointBody['encoding']): PlacedInput {
  const written = media.at('encoding').at(member.name);
  const { format, items } = member.schema;
  const isFile = format === 'binary' || (isJsonObject(items) && items.format === 'binary');
  if (encoding === 'multipart' && isFile) {
    media.warn(`An agent can send only text in the file field "${member.name}"`);
    return { ...member, place: { in: 'body', style: 'file' } };
  }
  const style = encoding === 'form' && written.isPresent && styleOf(written, 'body', member.schema);
  return { ...member, place: { in: 'body', ...(style && { style }) } };
}
