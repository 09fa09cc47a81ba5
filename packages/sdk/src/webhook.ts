import { Webhook } from 'standardwebhooks';
import { causeOf, PorchlightError } from './errors.js';
import { type AnyHeaders, headerReader } from './headers.js';

export interface Revocation {
  id: string;
  app: string;
  userId: string;
  /** Null if all the user's devices were signed out. */
  deviceId: string | null;
  sessionIds: string[];
  revokedAt: string;
  revokedBy: 'user' | 'app' | 'operator' | 'porchlight';
  passwordResetRequired: boolean;
  /** What the revoked sessions changed, for the app to undo. */
  changes?: { type: string; eventId: string; time: string; sessionId: string | null; ip: string | null }[];
}

export interface RevocationWebhook {
  type: 'device.revoked';
  timestamp: string;
  data: Revocation;
}

const SIGNED_HEADERS = ['webhook-id', 'webhook-timestamp', 'webhook-signature'];

/** Checks the signature and the age of a webhook, and parses it. `body` must be the bytes as they arrived. */
export function verifyWebhook(
  body: string | Uint8Array,
  headers: AnyHeaders,
  secret: string,
): RevocationWebhook {
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw new PorchlightError('misconfigured', 'verifyWebhook needs the raw body, not parsed JSON');
  }
  let webhook: Webhook;
  try {
    webhook = new Webhook(secret);
  } catch {
    throw new PorchlightError('misconfigured', 'the webhook secret must be whsec_ followed by base64');
  }
  try {
    const header = headerReader(headers);
    const signed = Object.fromEntries(SIGNED_HEADERS.map((name) => [name, header(name) ?? '']));
    return webhook.verify(body, signed) as RevocationWebhook;
  } catch (error) {
    throw new PorchlightError('invalid_webhook', causeOf(error));
  }
}
