import type { FastifyRequest } from 'fastify';
import type { EmailStanding } from '#detection';
import type { ServiceContext } from '#host';
import {
  brandsOf,
  enforcementOf,
  formToken,
  idInToken,
  isFormToken,
  type LinkPurpose,
  linkToken,
} from '#mail';
import { type Account, readAccount } from '#accounts';
import { type Html, html, type Translator, translatorFor } from '#presentation';
import { readUserLink, type UserLink } from '#store';
import { pagePath } from './layout.js';
import { Refusal } from './refusal.js';

export interface LinkRoute {
  Params: { token: string };
  Querystring: Partial<Record<string, unknown>>;
  Body: Partial<Record<string, unknown>> | undefined;
}

/** Someone who holds a working link. */
export interface Visit {
  link: UserLink;
  /** Absent if the app asked for a link before the user's first login was seen. */
  account: Account | undefined;
  translator: Translator;
  /** That of the address which the mail went to. A link that the app asked for is trusted. */
  standing: EmailStanding;
  pathTo: (purpose: LinkPurpose) => string;
  csrfField: Html;
}

/** Checks a link, and on a POST its form's token. Throws a `Refusal` if either is no good. */
export async function openVisit(
  context: ServiceContext,
  purpose: LinkPurpose,
  request: FastifyRequest<LinkRoute>,
): Promise<Visit> {
  const { db, secrets, settings } = context;
  const { token } = request.params;
  const id = idInToken(secrets, purpose, token);
  if (id === undefined) throw new Refusal('unknown');
  const link = await readUserLink(db, id);
  if (!link) throw new Refusal('expired');

  const account = await readAccount(context, link.app, link.account);
  const { locale = request.headers['accept-language'], timeZone } = {
    ...account?.contact,
    ...link.message?.to,
  };
  const translator = translatorFor(
    brandsOf(settings)(link.app),
    { locale, timeZone },
    await enforcementOf(context, link.app),
  );
  if (link.expired || (link.message && !account)) throw new Refusal('expired', translator);
  const csrf = request.body?.csrf;
  if (request.method === 'POST' && !(typeof csrf === 'string' && isFormToken(secrets, token, csrf))) {
    throw new Refusal('form', translator);
  }

  const sentTo = link.message?.to.email;
  return {
    link,
    account,
    translator,
    standing: account && sentTo !== undefined ? account.standingOf(sentTo) : 'trusted',
    pathTo: (next) => pagePath(context, `${next}/${linkToken(secrets, next, id)}`),
    csrfField: html`<input type="hidden" name="csrf" value="${formToken(secrets, token)}" />`,
  };
}
