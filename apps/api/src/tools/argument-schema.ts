import { isExactNumber, type Json, type JsonObject } from '@signalbox/contracts';
import { Ajv, type ErrorObject, type Options, type ValidateFunction } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { RE2JS } from 're2js';
import { errorMessage, mapJson } from '../platform/index.ts';

const MAX_CACHED = 1000;
const MAX_REPORTED = 10;

/** A pattern meets text from a model, so it runs on RE2, which cannot backtrack. */
function linearPattern(pattern: string): { test(text: string): boolean; toString(): string } {
  const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
  return { test: (text) => compiled.matcher(text).find(), toString: () => pattern };
}

const OPTIONS: Options = {
  // Real schemas carry keywords of their own, such as `example`.
  strict: false,
  strictNumbers: true,
  // In binary, 19.99 is no exact multiple of 0.01.
  multipleOfPrecision: 6,
  allErrors: true,
  ownProperties: true,
  logger: false,
  code: { regExp: Object.assign(linearPattern, { code: 're2' }) },
};

const validators = new Map<string, ValidateFunction>();
/** Compiling a dialect's own schema takes far longer than a tool's, so it is done once. */
const checkers = new Map<typeof Ajv, Ajv>();

/** Why this cannot be a tool's schema, or undefined if it can. */
export function schemaFault(schema: JsonObject): string | undefined {
  if ((schema.type ?? 'object') !== 'object')
    return 'Must describe an object: set "type" to "object"';
  if (schema.$async) return 'Must not use $async';
  try {
    validatorFor(schema)({});
    return undefined;
  } catch (error) {
    return `Not a usable JSON Schema: ${errorMessage(error)}`;
  }
}

/** What is wrong with the arguments, in words that let a model put it right. */
export function argumentFault(schema: JsonObject, given: JsonObject): string | undefined {
  try {
    const validate = validatorFor(schema);
    if (validate(approximate(given))) return undefined;
    return (validate.errors ?? [])
      .slice(0, MAX_REPORTED)
      .map((error) => describe(error))
      .join('; ');
  } catch (error) {
    return `they could not be checked (${errorMessage(error)})`;
  }
}

export function countFaults(schema: JsonObject, given: JsonObject): number {
  try {
    const validate = validatorFor(schema);
    return validate(approximate(given)) ? 0 : (validate.errors?.length ?? 1);
  } catch {
    return Infinity;
  }
}

function validatorFor(schema: JsonObject): ValidateFunction {
  const key = JSON.stringify(schema);
  const validate = validators.get(key) ?? compile(schema);
  if (validators.size >= MAX_CACHED) validators.clear();
  validators.set(key, validate);
  return validate;
}

/** Each schema has a compiler of its own, so that one tool's `$id` cannot reach another's. */
function compile({ $schema: dialect, ...schema }: JsonObject): ValidateFunction {
  const Compiler = compilerFor(typeof dialect === 'string' ? dialect : '');
  const checker = checkers.get(Compiler) ?? new Compiler(OPTIONS);
  checkers.set(Compiler, checker);
  const plain = approximate(schema) as JsonObject;
  void checker.validateSchema(plain, true);

  const ajv = new Compiler({ ...OPTIONS, validateSchema: false });
  formats.default(ajv);
  // The library's own pattern for this format can backtrack for minutes.
  ajv.addFormat('url', (text) => URL.canParse(text));
  return ajv.compile(plain);
}

function compilerFor(dialect: string): typeof Ajv {
  if (dialect.includes('draft-0')) return Ajv;
  return dialect.includes('2019-09') ? Ajv2019 : Ajv2020;
}

/** Ajv knows only doubles. The copy is for checking; the exact numbers are what is sent. */
function approximate(value: Json): Json {
  return mapJson(value, {
    value: (scalar) => (isExactNumber(scalar) ? Number(scalar.rawJSON) : scalar),
  });
}

function describe({ instancePath, message, params }: ErrorObject): string {
  const field = instancePath.slice(1).replaceAll('/', '.') || 'the arguments';
  const detail: unknown = params.additionalProperty ?? params.allowedValues;
  return `${field} ${message}${detail === undefined ? '' : ` (${JSON.stringify(detail)})`}`;
}
