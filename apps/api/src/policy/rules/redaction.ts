import type { Json, Redaction } from '@signalbox/contracts';
import { mapJson, MASK, type Masker } from '../../platform/index.ts';

// Every repetition is bounded, so that a search takes linear time.
const EMAIL =
  /(?<![\p{L}\p{N}_.%+'-])[\p{L}\p{N}_.%+'-]{1,128}@(?:[\p{L}\p{N}-]{1,63}\.){1,8}\p{L}{2,63}/gu;
const IBAN = /\b[A-Z]{2}\d{2}(?: ?[A-Z\d]{4}){2,7}(?: ?[A-Z\d]{1,3})?\b/g;
const CARD =
  /(?<![\d.])[2-6]\d{3}(?:\d{9,15}|([ -])\d{4}\1\d{4}\1\d{4}|([ -])\d{6}\2\d{4,5})(?!\d)/g;
const SSN = /(?<![\w-])\d{3}([ -])\d{2}\1\d{4}(?![\w-])/g;
const PHONE =
  /(?<![\w+])(?:\+\d(?:[ .()-]{0,2}\d){7,14}|(?:\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4})(?!\d)/g;

/** In this order, so that no part of an account number is taken for a card or a phone. */
const PERSONAL_DATA: [Redaction, (text: string) => string][] = [
  ['EMAIL', (text) => (text.includes('@') ? text.replaceAll(EMAIL, '***@***') : text)],
  ['IBAN', (text) => text.replaceAll(IBAN, (found) => withoutIban(found))],
  ['CARD', (text) => text.replaceAll(CARD, (found) => (isCard(found) ? starred(found) : found))],
  ['SSN', (text) => text.replaceAll(SSN, (found) => starred(found))],
  ['PHONE', (text) => text.replaceAll(PHONE, (found) => starred(found))],
];

/** Only text is changed: a number keeps its type. `field` is the name that the value stands under. */
export function redact(
  given: Json,
  field: string,
  kinds: readonly Redaction[],
  masker: Masker,
): Json {
  const wanted = PERSONAL_DATA.filter(([kind]) => kinds.includes(kind));
  return mapJson(
    given,
    {
      value(scalar, name) {
        if (typeof scalar !== 'string') return scalar;
        const text = kinds.includes('SECRET') ? withoutSecrets(scalar, name, masker) : scalar;
        return wanted.reduce((rest, [, remove]) => remove(rest), text);
      },
    },
    field,
  );
}

/** Not with the ledger's mask, which a reviewer's edit takes to stand for a real value. */
function withoutSecrets(text: string, field: string, masker: Masker): string {
  const masked = masker.maskField(field, text);
  return masked === text ? text : masked.replaceAll(MASK, '[redacted]');
}

function starred(text: string): string {
  return text.replaceAll(/[A-Z\d]/g, '*');
}

/** Luhn's check digit tells a card from nine in ten other numbers. */
function isCard(text: string): boolean {
  const digits = Array.from(text.replaceAll(/\D/g, ''), Number).toReversed();
  const values = digits.map((digit, at) => (at % 2 === 0 || digit === 9 ? digit : (digit * 2) % 9));
  return values.reduce((sum, value) => sum + value) % 10 === 0;
}

/** The match may run on into a word such as EUR, so shorter ones are tried too. */
function withoutIban(found: string): string {
  for (let end = found.length; end > 0; end = found.lastIndexOf(' ', end - 1)) {
    if (isIban(found.slice(0, end))) return starred(found.slice(0, end)) + found.slice(end);
  }
  return found;
}

function isIban(text: string): boolean {
  const plain = text.replaceAll(' ', '');
  const digits = Array.from(plain.slice(4) + plain.slice(0, 4), (sign) =>
    Number.parseInt(sign, 36),
  );
  return plain.length >= 15 && BigInt(digits.join('')) % 97n === 1n;
}
