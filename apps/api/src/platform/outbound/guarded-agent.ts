import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, buildConnector } from 'undici';
import { errorMessage } from '../errors.ts';
import type { Destination } from './address-rule.ts';

const CONNECT_TIMEOUT_MS = 10_000;

/** No connection was made, so the other side certainly did nothing. */
export class NotConnectedError extends Error {}

/** The address rule refused, and trying again cannot help. */
export class AddressRefusedError extends NotConnectedError {}

type Judge = (destination: Destination) => string | undefined;

/** Judges the address that is really connected to, so a name cannot resolve its way around the rule. */
export function guardedAgent(judge: Judge): Agent {
  const refusalOf = (destination: Destination): AddressRefusedError | undefined => {
    const reason = judge(destination);
    return reason === undefined ? undefined : new AddressRefusedError(`Refused: ${reason}`);
  };

  const guardedLookup: LookupFunction = (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      if (error) return done(error, []);
      const refusals = addresses.map(({ address }) => refusalOf({ hostname, address }));
      const allowed = addresses.filter((_address, index) => refusals[index] === undefined);
      return done(allowed.length > 0 ? null : (refusals[0] ?? null), allowed);
    });
  };

  // With autoSelectFamily, Node always asks the lookup for a list of addresses.
  const connect = buildConnector({
    lookup: guardedLookup,
    autoSelectFamily: true,
    timeout: CONNECT_TIMEOUT_MS,
  });

  return new Agent({
    connect: (options, done) => {
      // Node looks up no literal address.
      const { hostname } = options;
      const refusal = isIP(hostname) === 0 ? undefined : refusalOf({ hostname, address: hostname });
      if (refusal) return done(refusal, null);

      return connect(options, (...outcome) => {
        const [error] = outcome;
        if (error === null || error instanceof NotConnectedError) return done(...outcome);
        return done(new NotConnectedError(errorMessage(error)), null);
      });
    },
  });
}
