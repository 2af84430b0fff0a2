import { isJsonObject, parseJson, type JsonObject } from '@signalbox/contracts';

export type ReadObject =
  | { value: JsonObject; problem?: undefined }
  | { value?: undefined; problem: string };

/** The object in typed or pasted text, with its numbers exact, or why there is none. */
export function readObject(text: string): ReadObject {
  try {
    const value = parseJson(text);
    return isJsonObject(value) ? { value } : { problem: 'Must be a JSON object, between { and }' };
  } catch (error) {
    return { problem: `This is not JSON. ${error instanceof Error ? error.message : ''}` };
  }
}
