import { MAX_TEMPLATE_OUTPUT_KB, toolTemplateSchema, type JsonObject } from '@signalbox/contracts';
import { ALLOW_LIST, CONTEXT, httpOriginOf, inspectTemplate } from '../../../projects/index.ts';
import type { DeclaredTool } from '../../declaration.ts';
import type { Field } from '../../reading/field.ts';
import { inputSchemaOf } from '../schemas.ts';
import { COUNT, describe, FILLED_TEXT, FLAG } from '../values.ts';
import { readParameters } from './parameters.ts';

const FIELDS = ['description', 'template', 'params', 'options', 'log_params', 'maxOutputKB'];

export function readTool(field: Field): DeclaredTool {
  field.warnOfOthers(FIELDS);
  const options = readOptions(field.at('options'));
  const parameters = readParameters(field.at('params'), Object.keys(options));

  const written = field.at('template').needed();
  const text = written.read(toolTemplateSchema.shape.text) ?? '';
  const names = [...parameters.map(({ name }) => name), ...Object.keys(options)];
  const { objections, writes } = inspectTemplate(text, names);
  for (const { isUnsupported, line, message } of objections) {
    if (isUnsupported) written.lineOfText(line).warn(`${message}, so the tool is unavailable`);
    else written.lineOfText(line).fault(message);
  }

  // The ledger is Signalbox's log, and it masks what a schema marks.
  const mark: JsonObject =
    field.at('log_params').read(FLAG) === false ? { 'x-sensitive': true } : {};
  const members = parameters.map((each) => ({ ...each, schema: { ...each.schema, ...mark } }));
  return {
    name: field.key,
    description: describe(field.at('description').needed().read(FILLED_TEXT)),
    inputSchema: inputSchemaOf(field, members),
    permission: writes ? 'write' : 'read',
    requireApproval: false,
    idempotent: !writes,
    limits: {},
    forbidden: false,
    request: null,
    security: [],
    template: {
      text,
      options,
      pathParams: parameters.filter(({ isPath }) => isPath).map(({ name }) => name),
      maxOutputKB: readOutputCap(field.at('maxOutputKB')),
    },
  };
}

function readOptions(field: Field): JsonObject {
  if (!field.isMapping()) return {};
  if (field.at(CONTEXT).isPresent) field.at(CONTEXT).fault(`"${CONTEXT}" is reserved`);

  for (const entry of field.at(ALLOW_LIST).items()) {
    const origin = httpOriginOf(entry.value);
    if (origin === undefined) entry.fault('Must be a scheme and a host, as in https://api.example');
    else if (new URL(entry.value as string).pathname !== '/')
      entry.warn(`Not enforced: the path. All of ${origin} is allowed`);
  }
  return field.value as JsonObject;
}

function readOutputCap(field: Field): number {
  const cap = field.read(COUNT) ?? MAX_TEMPLATE_OUTPUT_KB;
  if (cap > MAX_TEMPLATE_OUTPUT_KB)
    field.warn(`Output is cut at ${MAX_TEMPLATE_OUTPUT_KB} KB, the most that any tool may answer`);
  return Math.min(cap, MAX_TEMPLATE_OUTPUT_KB);
}
