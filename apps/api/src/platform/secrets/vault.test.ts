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
