import { isJsonObject, jsonToText, type Json, type JsonObject } from '@signalbox/contracts';

const LONGEST_VALUE = 60;

/** An event's details on one line: `role: member → admin`. */
export function describeDetails(details: JsonObject): string {
  return Object.entries(details)
    .map(([field, value]) => `${field}: ${describeValue(value)}`)
    .join(', ');
}

function describeValue(value: Json): string {
  if (isJsonObject(value) && 'from' in value && 'to' in value) {
    return `${abridge(value.from)} → ${abridge(value.to)}`;
  }
  return abridge(value);
}

function abridge(value: Json = null): string {
  const text = jsonToText(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…` : text;
}
