import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { createTokenSource, OperatorError, type Settings } from '#runtime';

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;
const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 20_000;

const serviceAccountKey = z.object({ client_email: z.string(), private_key: z.string(), token_uri: z.url() });

function serviceAccount(path: string) {
  try {
    const key = serviceAccountKey.parse(JSON.parse(readFileSync(path, 'utf8')));
    return { serviceClient: key.client_email, privateKey: key.private_key, accessUrl: key.token_uri };
  } catch {
    throw new OperatorError("SMTP_OAUTH_KEY_FILE must name a service account's JSON key");
  }
}

/** nodemailer's own token requests know no client credentials, which Microsoft 365 uses. */
function tokenProvider(url: string, settings: Settings) {
  const clientId = settings.SMTP_OAUTH_CLIENT_ID;
  if (clientId === undefined) throw new OperatorError('SMTP_OAUTH_TOKEN_URL needs SMTP_OAUTH_CLIENT_ID');
  const accessToken = createTokenSource({
    url,
    clientId,
    clientSecret: settings.SMTP_OAUTH_CLIENT_SECRET,
    scope: settings.SMTP_OAUTH_SCOPE,
    refreshToken: settings.SMTP_OAUTH_REFRESH_TOKEN,
  });
  type Done = (error: Error | null, token?: string, expiresAtMs?: number) => void;
  return {
    provisionCallback(_user: string, renew: boolean, done: Done): void {
      accessToken(renew).then(
        ({ token, expiresAtMs }) => done(null, token, expiresAtMs),
        (error: unknown) => done(error as Error),
      );
    },
  };
}

function oauth(url: URL, settings: Settings) {
  const { SMTP_OAUTH_KEY_FILE: keyFile, SMTP_OAUTH_TOKEN_URL: tokenUrl } = settings;
  const tokens =
    keyFile === undefined ? tokenUrl && tokenProvider(tokenUrl, settings) : serviceAccount(keyFile);
  if (!tokens) {
    if (settings.SMTP_OAUTH_CLIENT_ID === undefined) return undefined;
    throw new OperatorError('SMTP_OAUTH_CLIENT_ID needs SMTP_OAUTH_TOKEN_URL');
  }
  if (url.username === '') {
    throw new OperatorError(
      'For OAuth, SMTP_URL must name the mailbox, as in smtp://me%40acme.example@host:587',
    );
  }
  // A token sent in the clear would hand the mailbox to anyone who listens.
  return { auth: { type: 'OAuth2' as const, ...tokens }, requireTLS: !LOOPBACK.test(url.hostname) };
}

/** How nodemailer connects and signs in. Options in the URL's query win over these. */
export function smtpOptions(settings: Settings) {
  if (settings.SMTP_URL === undefined) throw new OperatorError('SMTP_URL is not set');
  const url = new URL(settings.SMTP_URL);
  return {
    url: settings.SMTP_URL,
    // A relay on this machine usually has a self-signed certificate, and nobody can get in between.
    ...(LOOPBACK.test(url.hostname) && { tls: { rejectUnauthorized: false } }),
    ...oauth(url, settings),
    dnsTimeout: CONNECT_TIMEOUT_MS,
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_TIMEOUT_MS,
  };
}
