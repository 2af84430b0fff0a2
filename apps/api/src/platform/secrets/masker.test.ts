import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Masker } from './masker.ts';

const KNOWN = 'correct horse battery';
const masker = new Masker();
masker.remember(KNOWN);
masker.remember('ollama');

// Put together here, so that no scanner takes this file for a leak.
const FILLER = 'A1b2C3d4E5f6G7h8I9j0K1l2M3n4O5p6';
const KEY_KIND = 'PRIVATE KEY';
const SECRETS = [
  KNOWN,
  ...['sk-ant-', 'sk_live_', 'ghp_', 'xoxb-', 'AIza', 'sbx_', 'Bearer '].map(
    (opening) => opening + FILLER,
  ),
  `AKIA${FILLER.slice(0, 16).toUpperCase()}`,
  [`eyJ${FILLER}`, FILLER, FILLER].join('.'),
  [`-----BEGIN RSA ${KEY_KIND}-----`, FILLER, `-----END RSA ${KEY_KIND}-----`].join('\n'),
];

describe('masking', () => {
  it.each(SECRETS.map((secret) => [secret.slice(0, 8), secret]))('hides %s…', (_start, secret) => {
    expect(masker.maskText(`before ${secret} after`)).toBe('before [masked] after');
  });

  it("hides a URL's password and nothing else of it", () => {
    expect(masker.maskText('postgres://app:hunter2@db/main')).toBe(
      'postgres://app:[masked]@db/main',
    );
  });

  it.each([
    'ollama',
    'a task-list-with-a-very-long-name-1',
    'sk-learn-model-selection-guide',
    'the Bearer of responsibilities',
    'http://localhost:8080/a@b',
  ])('leaves "%s" alone', (text) => {
    expect(masker.maskText(text)).toBe(text);
  });

  it('hides the text of fields that are named like secrets, at any depth', () => {
    const harmless = { nextPageToken: 'abc', maxTokens: 5, hasPassword: true };

    expect(masker.mask({ ...harmless, db: { Password: 'a' }, 'X-Api-Key': ['b'] })).toEqual({
      ...harmless,
      db: { Password: '[masked]' },
      'X-Api-Key': ['[masked]'],
    });
  });

  it('gives the same text for a stream as for the whole, wherever that is cut', async () => {
    const words = fc.array(
      fc.constantFrom(
        ...SECRETS,
        'db://app:hunter2@host',
        'so',
        'correct',
        'Bearer',
        '🙂',
        '日本語',
        '-',
      ),
      { maxLength: 8 },
    );
    const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });

    await fc.assert(
      fc.property(words, sizes, (parts, chunkSizes) => {
        const whole = parts.join(' ');
        let [shown, held, rest] = ['', '', whole];
        for (let chunk = 0; rest !== ''; chunk++) {
          const size = chunkSizes[chunk % chunkSizes.length];
          [held, rest] = [held + rest.slice(0, size), rest.slice(size)];
          const settled = masker.settledLength(held);
          [shown, held] = [shown + masker.maskText(held.slice(0, settled)), held.slice(settled)];
        }
        expect(shown + masker.maskText(held)).toBe(masker.maskText(whole));
      }),
      { numRuns: 1000 },
    );
  });
});

it('leaves no secret in a value, wherever it stands, and has nothing to do a second time', async () => {
  const around = fc.constantFrom('', ' ', '\n', '"', '=', 'é ', '\0 ', ' \uD83D ');
  await fc.assert(
    fc.property(fc.constantFrom(...SECRETS), around, around, (secret, before, after) => {
      const text = before + secret + after;

      const masked = masker.mask({ [text]: [text, { note: `${text} ${text}` }] });

      expect(JSON.stringify(masked)).not.toMatch(
        new RegExp(`${KNOWN}|${FILLER.slice(0, 16)}`, 'i'),
      );
      expect(masker.mask(masked)).toEqual(masked);
    }),
  );
});
