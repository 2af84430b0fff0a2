export const MASK = '[masked]';

interface Shape {
  /** Every match starts with one of these. */
  openings: string[];
  /** What follows the opening. */
  rest: RegExp;
}

/** How the keys of common services look. */
const SHAPES: Shape[] = [
  // The digit or capital tells a key from a slug such as sk-learn-model-selection.
  { openings: ['sk-'], rest: /(?=[\w-]{0,200}[\dA-Z])[\w-]{20,}/ },
  { openings: ['sk_live_', 'sk_test_', 'rk_live_', 'rk_test_', 'whsec_'], rest: /[\w+/=]{16,}/ },
  { openings: ['ghp_', 'gho_', 'ghu_', 'ghs_', 'ghr_', 'github_pat_'], rest: /\w{20,}/ },
  { openings: ['glpat-', 'sbx_'], rest: /[\w-]{20,}/ },
  { openings: ['hf_', 'npm_', 'gsk_', 'xai-'], rest: /[A-Za-z\d]{30,}/ },
  { openings: ['xoxb-', 'xoxp-', 'xoxa-', 'xoxs-', 'xapp-'], rest: /[\w-]{10,}/ },
  { openings: ['AKIA', 'ASIA'], rest: /[A-Z\d]{16}\b/ },
  { openings: ['AIza'], rest: /[\w-]{30,}/ },
  { openings: ['eyJ'], rest: /[\w-]{8,8000}\.[\w-]{8,16000}\.[\w-]{8,}/ },
  { openings: ['Bearer '], rest: /(?=[\w.~+/-]{0,200}\d)[\w.~+/-]{16,}=*/ },
];

const KEY_SHAPES = new RegExp(
  SHAPES.map(({ openings, rest }) => `\\b(?:${openings.join('|')})${rest.source}`).join('|'),
  'g',
);
const PRIVATE_KEY_OPENING = '-----BEGIN ';
const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]{0,30}-----|$)/g;
const URL_PASSWORD = /(:\/\/[^\s:/@]{0,200}:)[^\s/@]{1,200}(?=@)/g;

const SECRET_FIELD =
  /(password|passwd|passphrase|secret|secretkey|apikey|accesskey|privatekey|(access|refresh|auth|api|bearer|session)token)$|^(token|authorization|cookie|setcookie)$/;

const OPENINGS = SHAPES.flatMap((shape) => shape.openings);
/** Nearly all text has none of these, and one quick search spares it three slow ones. */
const ANY_OPENING = new RegExp([...OPENINGS, PRIVATE_KEY_OPENING, '://'].join('|'));

export function maskShapes(text: string): string {
  if (!ANY_OPENING.test(text)) return text;
  return text
    .replaceAll(PRIVATE_KEY, MASK)
    .replaceAll(KEY_SHAPES, MASK)
    .replaceAll(URL_PASSWORD, `$1${MASK}`);
}

/** True for `password` or `x-api-key`, but not for `nextPageToken` or `maxTokens`. */
export function isSecretField(name: string): boolean {
  return SECRET_FIELD.test(name.toLowerCase().replaceAll(/[^a-z]/g, ''));
}

/** Whether more text could turn `tail` into something that gets masked, or make that longer. */
export function mayBecomeShape(tail: string, { startsWord }: { startsWord: boolean }): boolean {
  if (/^(:\/?|:\/\/[^\s/@]{0,400})$/.test(tail) || PRIVATE_KEY_OPENING.startsWith(tail))
    return true;
  if (tail.startsWith(PRIVATE_KEY_OPENING)) return !/-----END [A-Z ]*-----/.test(tail);
  if (!startsWord) return false;

  return OPENINGS.some((opening) =>
    tail.startsWith(opening)
      ? /^[\w.~+/=-]*$/.test(tail.slice(opening.length))
      : opening.startsWith(tail),
  );
}
