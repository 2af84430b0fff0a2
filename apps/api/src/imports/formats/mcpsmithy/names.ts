import type { Field } from '../../reading/field.ts';

export const LABEL_LENGTH = 100;

/** The entries of a mapping whose keys are names. One that is no mapping is a fault, and is left out. */
export function namedMappings(group: Field): Field[] {
  return group.members().filter((field) => {
    const { key } = field;
    if (key === '' || key !== key.trim() || key.length > LABEL_LENGTH || /\p{Cc}/u.test(key))
      field.fault(
        `A name has 1 to ${LABEL_LENGTH} characters on one line, and no space at either end`,
      );
    return field.needed().isMapping();
  });
}
