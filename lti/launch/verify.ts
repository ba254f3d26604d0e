import { errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import type { Platform } from '../database/tables.ts';
import { Refusal } from '../http/refusal.ts';
import { readClaims, type Claims } from './claims.ts';

const TOLERANCE_SECONDS = 120;
const CLOCKS = "Check that the LMS's clock and this server's are right.";

export interface Expected {
  platform: Platform;
  keys: JWTVerifyGetKey;
  nonce: string;
  /** The token's age is judged by this, so that a slow key fetch does not make it too old. */
  arrivedAt: number;
}

const refusal = (code: string, message: string): Refusal =>
  new Refusal(401, `launch/${code}`, message);
const quoted = (value: unknown): string => String(JSON.stringify(value)).slice(0, 120);

function explain(error: unknown, { issuer, clientId, jwksUrl }: Platform): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof errors.JWTExpired)
    return refusal('expired', `The launch is too old. ${CLOCKS}`);
  if (error instanceof errors.JOSEAlgNotAllowed) {
    return refusal(
      'algorithm',
      'The launch is not signed with RS256, RS384 or RS512. Set the LMS to RS256.',
    );
  }
  if (
    error instanceof errors.JWKSNoMatchingKey ||
    error instanceof errors.JWKSMultipleMatchingKeys
  ) {
    return refusal(
      'unknown-key',
      `The launch names no one key of ${jwksUrl}. Check the platform's key set URL.`,
    );
  }
  if (error instanceof errors.JWSSignatureVerificationFailed) {
    return refusal('signature', `The launch's signature does not fit the keys at ${jwksUrl}.`);
  }
  if (!(error instanceof errors.JWTClaimValidationFailed)) {
    return refusal('malformed', `The id_token could not be checked: ${(error as Error).message}.`);
  }
  const { claim, payload, reason } = error;
  if (claim === 'iss') {
    return refusal(
      'issuer',
      `The launch comes from ${quoted(payload.iss)}, but the platform's issuer is "${issuer}".`,
    );
  }
  if (claim === 'aud') {
    return refusal(
      'audience',
      `The launch is meant for ${quoted(payload.aud)}, but the client id is "${clientId}".`,
    );
  }
  return reason === 'check_failed'
    ? refusal('early', `The launch is dated in the future. ${CLOCKS}`)
    : refusal('claim', `The launch has no valid "${claim}" claim.`);
}

async function verifySignature(idToken: string, expected: Expected): Promise<JWTPayload> {
  const { platform, keys, arrivedAt } = expected;
  try {
    const { payload } = await jwtVerify(idToken, keys, {
      algorithms: ['RS256', 'RS384', 'RS512'],
      issuer: platform.issuer,
      audience: platform.clientId,
      requiredClaims: ['exp', 'iat'],
      maxTokenAge: '1 hour',
      clockTolerance: TOLERANCE_SECONDS,
      currentDate: new Date(arrivedAt),
    });
    return payload;
  } catch (error) {
    throw explain(error, platform);
  }
}

/** Checks an id_token as the 1EdTech security framework asks. Throws a Refusal that says what to change. */
export async function verifyLaunch(idToken: string, expected: Expected): Promise<Claims> {
  const { platform, nonce } = expected;
  const payload = await verifySignature(idToken, expected);
  const hasOthers = Array.isArray(payload.aud) && payload.aud.length > 1;
  if ((hasOthers || payload.azp !== undefined) && payload.azp !== platform.clientId) {
    throw refusal(
      'authorized-party',
      `The launch's "azp" is ${quoted(payload.azp)}, but the client id is "${platform.clientId}".`,
    );
  }
  if (payload.nonce !== nonce) {
    throw refusal('nonce', "The launch's nonce is not the one that this login sent.");
  }
  const claims = readClaims(payload);
  const deployments = JSON.parse(platform.deployments) as string[];
  if (deployments.length > 0 && !deployments.includes(claims.deploymentId)) {
    throw refusal(
      'deployment',
      `Deployment ${quoted(claims.deploymentId)} is not registered. An admin can add it to the platform in Playleaf.`,
    );
  }
  return claims;
}
