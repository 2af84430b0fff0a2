import { unescape } from 'node:querystring';
import type { Field } from '../../reading/field.ts';

const MAX_CHAIN = 32;

/** What a `$ref` points at, within the file. Nothing is ever fetched. */
export function targetOf(root: Field, reference: Field): Field | undefined {
  const { value } = reference;
  if (typeof value !== 'string' || !value.startsWith('#/')) {
    reference.fault(
      'Only a reference within the file, starting with #/, is followed. Bundle the files into one',
    );
    return undefined;
  }
  const target = value
    .slice(2)
    .split('/')
    .map((step) => unescape(step).replaceAll('~1', '/').replaceAll('~0', '~'))
    .reduce((outer, step) => outer.at(step), root);
  if (target.isPresent) return target;
  reference.fault(`There is nothing at ${value}`);
  return undefined;
}

/** The object itself, or the one at the end of its references. */
export function resolved(root: Field, field: Field): Field | undefined {
  let current: Field | undefined = field;
  for (let steps = 0; current?.at('$ref').isPresent; steps++) {
    if (steps === MAX_CHAIN) {
      field.at('$ref').fault('This reference is circular');
      return undefined;
    }
    current = targetOf(root, current.at('$ref'));
  }
  return current?.isMapping() ? current : undefined;
}
