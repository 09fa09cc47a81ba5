import type { Request } from 'express';
import type { Mailer } from '#mail';
import type { Porchlight } from '#sdk';
import type { Links } from '../links.js';
import type { Accounts } from './accounts.js';

/** What the sample app's routes work with. */
export interface Shop {
  porchlight: Porchlight;
  accounts: Accounts;
  mailer: Mailer;
  links: Links;
}

/** A field of the posted form, or nothing if it is missing or not text. */
export function field(request: Request, name: string): string {
  const value = (request.body as Record<string, unknown> | undefined)?.[name];
  return typeof value === 'string' ? value : '';
}
