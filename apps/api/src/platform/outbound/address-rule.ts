import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** `registered`: an administrator entered the address. `untrusted`: anyone or anything else did. */
export type Trust = 'registered' | 'untrusted';

export interface Destination {
  hostname: string;
  /** The address that the connection is about to be made to. */
  address: string;
}

const HOST_NAME = /^(?=.*[a-z])[a-z\d_-]+(\.[a-z\d_-]+)*$/;

export function isHostOrRange(entry: string): boolean {
  return isIP(entry) !== 0 || ipaddr.isValidCIDR(entry) || HOST_NAME.test(entry);
}

/** Why the destination may not be reached, or undefined if it may. */
export function refusalOf(
  destination: Destination,
  trust: Trust,
  allowHosts: readonly string[],
): string | undefined {
  // This also unwraps an IPv4 address that is dressed as IPv6.
  const address = ipaddr.process(destination.address);
  const range = address.range();

  // Cloud metadata services live there.
  if (range === 'linkLocal') return `${destination.address} is a link-local address`;
  if (trust === 'registered' || range === 'unicast') return undefined;

  const isListed = allowHosts.some(
    (entry) => entry === destination.hostname.toLowerCase() || covers(entry, address),
  );
  if (isListed) return undefined;
  return `${destination.address} is not a public address, nor listed in SIGNALBOX_ALLOW_HOSTS`;
}

function covers(entry: string, address: ipaddr.IPv4 | ipaddr.IPv6): boolean {
  if (isIP(entry) !== 0) return ipaddr.process(entry).toString() === address.toString();
  if (!ipaddr.isValidCIDR(entry)) return false;
  const [network, bits] = ipaddr.parseCIDR(entry);
  return network.kind() === address.kind() && address.match(network, bits);
}
