import { z } from 'zod';
import { describeError } from './errors.js';

export interface OAuthClient {
  url: string;
  clientId: string;
  clientSecret?: string | undefined;
  scope?: string | undefined;
  /** With one, the client acts for a user. Without, it signs in as itself (client credentials). */
  refreshToken?: string | undefined;
}

export interface AccessToken {
  token: string;
  expiresAtMs: number;
}

const TIMEOUT_MS = 10_000;
const DEFAULT_LIFETIME_SECONDS = 300;
// A token is replaced this far into its life, so that none expires on its way to the server.
const RENEW_AT_SHARE = 0.8;

const answer = z.object({
  access_token: z.string().optional(),
  refresh_token: z.string().optional(),
  expires_in: z.coerce.number().positive().catch(DEFAULT_LIFETIME_SECONDS),
  error: z.string().optional(),
  error_description: z.string().optional(),
});

/** Gives an OAuth 2.0 access token, and fetches a new one when the last is old or `renew` says it was refused. */
export function createTokenSource(client: OAuthClient): (renew?: boolean) => Promise<AccessToken> {
  const { host } = new URL(client.url);
  let { refreshToken } = client;
  let current: Promise<AccessToken> | undefined;
  let renewAtMs = Infinity;

  async function request(): Promise<AccessToken> {
    const form = Object.entries({
      grant_type: refreshToken === undefined ? 'client_credentials' : 'refresh_token',
      client_id: client.clientId,
      client_secret: client.clientSecret,
      scope: client.scope,
      refresh_token: refreshToken,
    }).filter((field): field is [string, string] => field[1] !== undefined);
    const response = await fetch(client.url, {
      method: 'POST',
      body: new URLSearchParams(form),
      // A redirect would carry the secret to a host that the operator never named.
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((cause: unknown) => {
      throw new Error(`${host} cannot be reached: ${describeError((cause as Error).cause ?? cause)}`);
    });
    const body = answer.safeParse(await response.json().catch(() => undefined)).data;
    if (!response.ok || body?.access_token === undefined) {
      const cause = [body?.error, body?.error_description].filter(Boolean).join(': ');
      throw new Error(`${host} gave no access token (${cause || `status ${response.status}`})`);
    }
    // Some providers replace the refresh token at each use.
    refreshToken &&= body.refresh_token ?? refreshToken;
    renewAtMs = Date.now() + body.expires_in * 1000 * RENEW_AT_SHARE;
    return { token: body.access_token, expiresAtMs: Date.now() + body.expires_in * 1000 };
  }

  return (renew = false) => {
    const isFetching = current !== undefined && renewAtMs === Infinity;
    if (current === undefined || (!isFetching && (renew || Date.now() >= renewAtMs))) {
      renewAtMs = Infinity;
      current = request().catch((error: unknown) => {
        current = undefined;
        throw error;
      });
    }
    return current;
  };
}
