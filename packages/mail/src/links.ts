import { createHmac, randomUUID, timingSafeEqual } from 'node:crypto';
import type { AccountKey } from '#events';
import type { Secrets, ServiceContext } from '#host';
import { addPortalLink } from '#store';

/** Also the part of the path before the token. */
export type LinkPurpose = 'review' | 'devices';
export type LinkContext = Pick<ServiceContext, 'secrets' | 'publicUrl'>;

export const USER_PAGES_PATH = '/account';
const PORTAL_LINK_MINUTES = 15;
// In hex, because mail clients drop a final "-" or "_" from a link.
const HALF_TOKEN_CHARACTERS = 32;

const sign = (secrets: Pick<Secrets, 'keyFor'>, use: LinkPurpose | 'form', text: string): string =>
  createHmac('sha256', secrets.keyFor('links'))
    .update(`${use} ${text}`)
    .digest('hex')
    .slice(0, HALF_TOKEN_CHARACTERS);

/** Links that were sent before the secret was rotated keep working, as long as the previous one is set. */
function isSigned(
  { keyFor, previousKeyFor }: Secrets,
  use: LinkPurpose | 'form',
  text: string,
  signature: string,
): boolean {
  const given = Buffer.from(signature);
  return [keyFor, previousKeyFor].some(
    (each) =>
      each &&
      given.length === HALF_TOKEN_CHARACTERS &&
      timingSafeEqual(given, Buffer.from(sign({ keyFor: each }, use, text))),
  );
}

/** A row's id and a signature over id and purpose. No token is stored, and deleting the row ends it. */
export function linkToken(secrets: Secrets, purpose: LinkPurpose, id: string): string {
  const bareId = id.replaceAll('-', '');
  return bareId + sign(secrets, purpose, bareId);
}

/** The id in a token, if it was made here and for this purpose. */
export function idInToken(secrets: Secrets, purpose: LinkPurpose, token: string): string | undefined {
  const id = token.slice(0, HALF_TOKEN_CHARACTERS);
  return isSigned(secrets, purpose, id, token.slice(HALF_TOKEN_CHARACTERS)) ? id : undefined;
}

/** Ties a form to the link that opened it, so that it needs no cookie. */
export const formToken = (secrets: Secrets, token: string): string => sign(secrets, 'form', token);

export const isFormToken = (secrets: Secrets, token: string, given: string): boolean =>
  isSigned(secrets, 'form', token, given);

export const linkUrl = (context: LinkContext, purpose: LinkPurpose, id: string): string =>
  `${context.publicUrl()}${USER_PAGES_PATH}/${purpose}/${linkToken(context.secrets, purpose, id)}`;

/** A short-lived link to the user's own page. */
export async function createPortalLink(
  context: LinkContext & Pick<ServiceContext, 'db'>,
  app: string,
  account: AccountKey,
): Promise<string> {
  const id = randomUUID();
  await addPortalLink(context.db, { id, app, account }, PORTAL_LINK_MINUTES);
  return linkUrl(context, 'devices', id);
}
