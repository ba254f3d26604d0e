import { randomUUID } from 'node:crypto';
import {
  createRemoteJWKSet,
  exportJWK,
  generateKeyPair,
  jwtVerify,
  SignJWT,
  type CryptoKey,
  type JWK,
  type JWTPayload,
} from 'jose';
import type { Tool } from './school.ts';

export interface Signer {
  publicKey: JWK;
  sign(claims: JWTPayload, header?: { kid?: string }): Promise<string>;
}

export async function newSigner(): Promise<Signer> {
  const pair: { publicKey: CryptoKey; privateKey: CryptoKey } = await generateKeyPair('RS256');
  const header = { alg: 'RS256', kid: randomUUID() };
  return {
    publicKey: { ...(await exportJWK(pair.publicKey)), ...header, use: 'sig' },
    sign: (claims, changes) =>
      new SignJWT(claims)
        .setProtectedHeader({ ...header, typ: 'JWT', ...changes })
        .sign(pair.privateKey),
  };
}

/** Checks something that the tool signed. As Moodle does, it wants a `kid` and no `iat` ahead of now. */
export async function verifyFromTool(
  tool: Tool,
  jwt: string,
  audience: string,
): Promise<JWTPayload> {
  const { payload, protectedHeader } = await jwtVerify(
    jwt,
    createRemoteJWKSet(new URL(tool.jwksUrl)),
    {
      issuer: tool.clientId,
      audience,
      requiredClaims: ['iat', 'exp'],
    },
  );
  if (!protectedHeader.kid) throw new Error('kid must be provided in JWT header.');
  if (payload.iat! > Date.now() / 1000)
    throw new Error('Cannot handle token with iat in the future');
  return payload;
}
