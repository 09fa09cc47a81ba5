import type { FastifyReply } from 'fastify';
import type { ServiceContext } from '#host';
import { html } from '#presentation';
import { sendBarePage } from './layout.js';
import { rootOf, withQuery } from './request.js';

export const MAX_NAME_LENGTH = 60;

export const consoleUrlOf = (context: ServiceContext): string =>
  context.settings.PORCHLIGHT_OIDC_CONSOLE_URL?.replace(/\/+$/, '') ?? `${context.publicUrl()}/console`;

export function sendSignInForm(
  reply: FastifyReply,
  context: ServiceContext,
  next: string | undefined,
  error?: string,
): FastifyReply {
  const hasProvider = context.settings.PORCHLIGHT_OIDC_ISSUER !== undefined;
  const tokenForm = html`<form method="post" action="${rootOf(reply.request)}/sign-in" class="stack">
    <input type="hidden" name="next" value="${next}" />
    <label
      >Admin token <input type="password" name="token" autocomplete="current-password" required autofocus
    /></label>
    <label>
      <span>Your name <span class="muted">(optional, for the audit log)</span></span>
      <input name="name" autocomplete="username" maxlength="${MAX_NAME_LENGTH}" />
    </label>
    <button class="${!hasProvider && 'primary'}">Sign in</button>
    <p class="muted small">
      The token is <code>PORCHLIGHT_ADMIN_TOKEN</code>. If you set none,
      <code>porchlight keys show</code> prints it.
    </p>
  </form>`;
  // The link is absolute, because the sign-in must begin on the host where the provider ends it.
  const startUrl = withQuery(`${consoleUrlOf(context)}/oidc-start`, { next });
  const choice = html`<a class="button primary" href="${startUrl}">Continue with single sign-on</a>
    <details class="token" ${error !== undefined && 'open'}>
      <summary>Use the admin token</summary>
      ${tokenForm}
    </details>`;
  const body = html`<div class="stack">
    ${error && html`<p class="banner danger" role="alert">${error}</p>`} ${hasProvider ? choice : tokenForm}
  </div>`;
  return sendBarePage(reply, 'Sign in to the console', body);
}
