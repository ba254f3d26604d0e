import { lookup as systemLookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { ProblemError } from '@playleaf/core/problem';
import ipaddr from 'ipaddr.js';

const ADVICE = 'If that is intended, start Playleaf with PLAYLEAF_ALLOW_PRIVATE=1.';
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Whether an IP address belongs to the public internet. */
export function isPublicAddress(text: string): boolean {
  const address = ipaddr.process(text);
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

function privateAddress(host: string): ProblemError {
  return new ProblemError('outgoing/private', `${host} is a private address. ${ADVICE}`);
}

/** Refuses what can be seen in the URL itself. Host names are checked by `publicLookup`. */
export function checkPublicUrl(url: URL): void {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(host) && !isPublicAddress(host)) throw privateAddress(host);
  if (url.protocol !== 'https:') {
    throw new ProblemError('outgoing/plain-http', `${url.origin} does not use HTTPS. ${ADVICE}`);
  }
}

/** Checks the very addresses that the socket will use, so a second DNS answer cannot differ. */
export function publicLookup(lookup = systemLookup as LookupFunction): LookupFunction {
  return (host, options, done) => {
    lookup(host, options, (error, found, family) => {
      if (error) return done(error, found, family);
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      done(addresses.every(isPublicAddress) ? null : privateAddress(host), found, family);
    });
  };
}
