const TEXTS = [
  '',
  ' \t\n',
  'a\0b',
  '\uD83D',
  '😀'.repeat(50),
  'İ'.repeat(200),
  'x'.repeat(5000),
  "'; DROP TABLE users; --",
  '{"a,b}\\',
  '%s $1 {x} ${y}',
  '__proto__',
  'constructor',
  '$system',
  'a\r\nx-injected: 1',
  '00000000-0000-0000-0000-000000000000',
  '0000-01-01T00:00:00+23:59',
  '2026-02-30',
  // No host is named, so none can be called.
  'http://',
  'http://[',
  'http://{host}/',
];

const NUMBERS = ['0', '-1', '0.5', '2147483648', '9223372036854775808', '1e308', '1e400', '5e-324'];

/** JSON texts, since some of them are no JavaScript value. */
export const HOSTILE_JSON = [
  ...TEXTS.map((text) => JSON.stringify(text)),
  ...NUMBERS,
  'null',
  'true',
  '[]',
  '[null]',
  '[["a"],{}]',
  '["a\\u0000","a\\ud800"]',
  '{}',
  '{"__proto__":{"role":"admin"},"constructor":null,"toString":1}',
  '{"rawJSON":"}"}',
  '{"a\\u0000":"\\udc00"}',
  '{"type":"object","$ref":"#/missing"}',
  '{"type":"object","properties":{"a":{"pattern":"(","maximum":1e400}}}',
  `${'{"a":'.repeat(55)}1${'}'.repeat(55)}`,
];

/** Already encoded for a URL, some of them wrongly. They are also fit for a header. */
export const HOSTILE_IN_URLS = [
  ...TEXTS.filter((text) => text !== '').map((text) => encodeURIComponent(text.toWellFormed())),
  ...NUMBERS,
  'NaN',
  '%',
  '%ff%fe',
  '%ED%A0%BD',
  '%C0%80',
  '%2500',
  '..%2F..%2Fusers',
];
