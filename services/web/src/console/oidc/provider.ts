import * as client from 'openid-client';
import { OperatorError, type Settings } from '#runtime';
import { claimAt, type Claims } from './claims.js';

const TIMEOUT_SECONDS = 5;

/** What ties the provider's answer to the browser that asked. */
export interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Provider {
  begin(callbackUrl: string): Promise<{ url: string; attempt: Attempt }>;
  /** Throws unless the provider vouches for someone. */
  finish(answerUrl: URL, attempt: Attempt): Promise<Claims>;
}

/** A provider that lists no methods takes the secret in a header. */
const authenticateWith =
  (secret: string): client.ClientAuth =>
  (server, ...rest) => {
    const takesForm = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    (takesForm ? client.ClientSecretPost(secret) : client.ClientSecretBasic(secret))(server, ...rest);
  };

/** The authorization code flow with PKCE. The provider is first asked at a sign-in, so it may be down at the start. */
export function createProvider(issuer: string, settings: Settings): Provider {
  const { PORCHLIGHT_OIDC_CLIENT_ID: clientId, PORCHLIGHT_OIDC_CLIENT_SECRET: secret } = settings;
  if (clientId === undefined)
    throw new OperatorError('PORCHLIGHT_OIDC_ISSUER needs PORCHLIGHT_OIDC_CLIENT_ID');
  const execute = [client.enableNonRepudiationChecks];
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the setting allows plain HTTP only on loopback
  if (issuer.startsWith('http:')) execute.push(client.allowInsecureRequests);
  const authentication = secret === undefined ? client.None() : authenticateWith(secret);
  // Asked at each step. Sign-ins are rare, and a provider that is down is then noticed before a browser is sent there.
  const discover = (): Promise<client.Configuration> =>
    client.discovery(new URL(issuer), clientId, undefined, authentication, {
      execute,
      timeout: TIMEOUT_SECONDS,
    });

  return {
    async begin(callbackUrl) {
      const attempt = {
        state: client.randomState(),
        nonce: client.randomNonce(),
        verifier: client.randomPKCECodeVerifier(),
      };
      const { href } = client.buildAuthorizationUrl(await discover(), {
        redirect_uri: callbackUrl,
        scope: [...new Set(['openid', ...settings.PORCHLIGHT_OIDC_SCOPE.split(/[\s,]+/)])].join(' '),
        state: attempt.state,
        nonce: attempt.nonce,
        code_challenge: await client.calculatePKCECodeChallenge(attempt.verifier),
        code_challenge_method: 'S256',
      });
      return { url: href, attempt };
    },
    async finish(answerUrl, { state, nonce, verifier }) {
      const config = await discover();
      const tokens = await client.authorizationCodeGrant(config, answerUrl, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const claims = tokens.claims();
      if (!claims) throw new Error('the provider sent no ID token');
      const hasRoles = claimAt(claims, settings.PORCHLIGHT_OIDC_ROLES_CLAIM) !== undefined;
      if (hasRoles || config.serverMetadata().userinfo_endpoint === undefined) return claims;
      // Some providers keep their ID tokens small.
      return { ...(await client.fetchUserInfo(config, tokens.access_token, claims.sub)), ...claims };
    },
  };
}
