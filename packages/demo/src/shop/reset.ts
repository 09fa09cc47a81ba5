import { Router } from 'express';
import { LRUCache } from 'lru-cache';
import { checkPassword } from '#sdk';
import { SHOP_NAME } from '../settings.js';
import { type Account, credentialsFor, randomToken } from './accounts.js';
import { newPasswordPage, resetRequestPage } from './forms.js';
import { resetSentPage, sendPage } from './pages.js';
import { field, type Shop } from './shop.js';

const LINK_LIFETIME_MS = 30 * 60_000;

export function resetRoutes({ accounts, mailer, links }: Shop): Router {
  const routes = Router();
  const pending = new LRUCache<string, Account>({ max: 1000, ttl: LINK_LIFETIME_MS });

  routes.get('/reset', (request, response) => {
    const notice = request.porchlight.passwordResetRequired
      ? 'Someone else knows your password. Reset it to go on.'
      : undefined;
    sendPage(response, resetRequestPage({ notice }));
  });
  routes.post('/reset', async (request, response) => {
    const username = field(request, 'email');
    const account = accounts.find(username);
    if (username) request.porchlight.report('password_reset_requested', { username });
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
    request.porchlight.passwordReset({ userId });
    response.redirect('/login?after=reset');
  });
  return routes;
}
