import { isJsonObject, type JsonObject } from '@signalbox/contracts';
import type { ReviewTemplate } from '../../tools/index.ts';
import { ALLOW_LIST, allowedOrigins } from '../functions/origins.ts';
import { inspectTemplate } from './inspect.ts';
import { CONTEXT } from './vocabulary.ts';

export const RESERVED_NAMES = [CONTEXT, ALLOW_LIST];

/** The first thing that is wrong with a template that an administrator has edited. */
export const reviewTemplate: ReviewTemplate = ({ text, options }, { properties }) => {
  const params = isJsonObject(properties) ? Object.keys(properties) : [];
  const { objections, writes } = inspectTemplate(text, [...params, ...Object.keys(options)]);
  const [first] = objections;
  if (first)
    return { fault: { path: 'text', message: `Line ${first.line}: ${first.message}` }, writes };

  const message = faultOfOptions(options, params);
  return { fault: message === undefined ? undefined : { path: 'options', message }, writes };
};

function faultOfOptions(options: JsonObject, params: string[]): string | undefined {
  const taken = [CONTEXT, ...params].find((name) => Object.hasOwn(options, name));
  if (taken !== undefined) return `The name ${taken} is taken by a parameter or by the project`;
  const isWhole = allowedOrigins(options)?.every((origin) => origin !== undefined) ?? true;
  return isWhole ? undefined : `${ALLOW_LIST} must be a list, such as ["https://api.example"]`;
}
