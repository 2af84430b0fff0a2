import { describe, expect, it } from 'vitest';
import { refusalOf, type Trust } from './address-rule.ts';

// The rule is a pure function: nothing here opens a connection.
function isAllowed(
  address: string,
  trust: Trust,
  allowHosts: string[] = [],
  hostname = 'host.test',
) {
  return refusalOf({ hostname, address }, trust, allowHosts) === undefined;
}

describe('the address rule', () => {
  it.each(['93.184.216.34', '2606:2800:220:1::1'])('lets anyone reach the public %s', (address) => {
    expect(isAllowed(address, 'untrusted')).toBe(true);
  });

  it.each([
    '127.0.0.1',
    '0.0.0.0',
    '10.1.2.3',
    '172.16.0.1',
    '192.168.1.1',
    '100.64.0.1',
    '::1',
    'fd00::1',
    '::ffff:10.1.2.3',
    '64:ff9b::a01:203',
  ])('keeps the private %s for administrators', (address) => {
    expect([isAllowed(address, 'registered'), isAllowed(address, 'untrusted')]).toEqual([
      true,
      false,
    ]);
  });

  it.each(['169.254.1.1', 'fe80::1', '::ffff:169.254.1.1'])(
    'refuses the link-local %s to everyone, listed or not',
    (address) => {
      expect(isAllowed(address, 'registered', ['host.test', '0.0.0.0/0'])).toBe(false);
    },
  );

  it('admits what the operator has listed, by name, address or range, and nothing near it', () => {
    const listed = ['wiki.internal', '10.0.0.5', '192.168.0.0/16', 'fd00::/8'];

    expect(isAllowed('10.9.9.9', 'untrusted', listed, 'WIKI.internal')).toBe(true);
    expect(
      ['10.0.0.5', '192.168.3.4', 'fd12::1'].filter(
        (address) => !isAllowed(address, 'untrusted', listed),
      ),
    ).toEqual([]);
    expect(isAllowed('10.0.0.6', 'untrusted', listed, 'wiki.internal.test')).toBe(false);
  });
});
