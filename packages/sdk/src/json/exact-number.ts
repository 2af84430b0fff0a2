const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** A decimal with more digits than a `number` holds. Whole numbers of that size are `bigint`s. */
export class ExactNumber {
  readonly rawJSON: string;

  constructor(digits: string) {
    if (!JSON_NUMBER.test(digits)) throw new TypeError(`"${digits}" is not a JSON number.`);
    this.rawJSON = digits;
  }

  toString(): string {
    return this.rawJSON;
  }
}

const { isRawJSON } = JSON as { isRawJSON?: (value: unknown) => boolean };

/** Also true of what `JSON.rawJSON` makes, on the versions of Node that have it. */
export function isRawJson(value: unknown): value is { rawJSON: string } {
  return value instanceof ExactNumber || isRawJSON?.(value) === true;
}
