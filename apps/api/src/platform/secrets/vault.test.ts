import { expect, it } from 'vitest';
import { Vault } from './vault.ts';

const vault = new Vault('a secret of thirty-two characters');

it('opens a value only with the same secret and for the same owner', () => {
  const sealed = vault.seal({ apiKey: 'value' }, 'row-1');

  expect(vault.open(sealed, 'row-1')).toEqual({ apiKey: 'value' });
  expect(() => vault.open(sealed, 'row-2')).toThrow(/authenticate/);
  expect(() => new Vault('another secret, just as long as that').open(sealed, 'row-1')).toThrow(
    /authenticate/,
  );
});

it('opens what the first release sealed', () => {
  const sealed = 'v1.jfTwQhbi7/Y/iOE0CBIW44JNQWcQxKtu2hjqXZIBPICaMqZ3cxElhnv70Fvguw==';

  expect(vault.open(sealed, 'row-1')).toEqual({ apiKey: 'value' });
});

it('passes on what it sealed and fingerprinted through two rotations, and nothing back', () => {
  const inheritFrom = (earlier: Vault, secret: string) =>
    new Vault(secret, earlier.bequeathTo(new Vault(secret)));
  const second = inheritFrom(vault, 'the second secret, of the same length');
  const third = inheritFrom(second, 'the third secret, of the same length');

  expect(third.open(vault.seal('first', 'row'), 'row')).toBe('first');
  expect(third.open(second.seal('second', 'row'), 'row')).toBe('second');
  expect(third.fingerprint(['refund', 40])).toBe(vault.fingerprint(['refund', 40]));
  expect(() => second.open(third.seal('third', 'row'), 'row')).toThrow(/authenticate/);
  expect(() => new Vault('a stranger', second.bequeathTo(third))).toThrow(/authenticate/);
});
