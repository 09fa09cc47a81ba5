import { Router } from 'express';
import { LRUCache } from 'lru-cache';
import { checkPassword } from '#sdk';
import { SHOP_NAME } from '../settings.js';
import { type Account, credentialsFor, randomToken } from './accounts.js';
import { newPasswordPage, resetRequestPage } from './forms.js';
import { resetSentPage, sendPage } from './pages.js';
import { field, type Shop } from './shop.js';

const LINK_LIFETIME_MS = 30 * 60_000;

export function resetRoutes({ porchlight, accounts, mailer, links }: Shop): Router {
  const routes = Router();
  const pending = new LRUCache<string, Account>({ max: 1000, ttl: LINK_LIFETIME_MS });

  routes.get('/reset', (_request, response) => sendPage(response, resetRequestPage({})));
  routes.post('/reset', async (request, response) => {
    const account = accounts.find(field(request, 'email'));
    if (account) {
      const token = randomToken();
      pending.set(token, account);
      const text = `Choose a new password here:\n\n${links.shop}/reset/${token}\n`;
      await mailer.send({ to: account.email, subject: `Reset your ${SHOP_NAME} password`, text });
    }
    sendPage(response, resetSentPage(links));
  });

  routes.all('/reset/:token', async (request, response) => {
    const account = pending.get(request.params.token);
    if (!account) {
      sendPage(
        response.status(410),
        resetRequestPage({ problem: 'That link has been used, or has expired.' }),
      );
      return;
    }
    const { id: userId, email } = account;
    const password = field(request, 'password');
    const check =
      request.method === 'POST' ? await checkPassword(password, { names: [SHOP_NAME, email] }) : undefined;
    if (!check?.ok) {
      sendPage(response.status(check ? 400 : 200), newPasswordPage({ email, problem: check?.reason }));
      return;
    }
    pending.delete(request.params.token);
    Object.assign(account, await credentialsFor(password));
    // Without a session: it was the link in the mail that proved who this is.
    porchlight.publish({ type: 'password_changed', userId, ip: request.ip, headers: request.headers });
    response.redirect('/login?after=reset');
  });
  return routes;
}
