import { Webhook } from 'standardwebhooks';
import { causeOf, PorchlightError } from './errors.js';
import { byLowerCaseName, type HeaderValues } from './event.js';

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
}

export interface RevocationWebhook {
  type: 'device.revoked';
  timestamp: string;
  data: Revocation;
}

/** Checks the signature and the age of a webhook, and parses it. `body` must be the bytes as they arrived. */
export function verifyWebhook(
  body: string | Uint8Array,
  headers: HeaderValues,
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
    return webhook.verify(body, byLowerCaseName(headers) as Record<string, string>) as RevocationWebhook;
  } catch (error) {
    throw new PorchlightError('invalid_webhook', causeOf(error));
  }
}
