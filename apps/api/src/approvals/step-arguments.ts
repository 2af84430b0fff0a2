import { isJsonObject, type Json, type JsonObject } from '@signalbox/contracts';

// Reviewers see and edit named fields, so a workflow's gate shows any other value as `output`.

export function toStepArguments(output: Json): JsonObject {
  return isJsonObject(output) && !isWrapper(output) ? output : { output };
}

export function toStepOutput(given: JsonObject): Json {
  return isWrapper(given) ? (given.output ?? null) : given;
}

function isWrapper(value: JsonObject): boolean {
  return Object.keys(value).length === 1 && Object.hasOwn(value, 'output');
}
