import express, { type Express, type Request, type Response } from 'express';
import session from 'express-session';
import passport from 'passport';
import { createWebApp } from '../web.js';
import { randomToken } from './accounts.js';
import { accountPage, notYetPage, paymentPage, sendPage } from './pages.js';
import { pretendLocation } from './pretend-location.js';
import { resetRoutes } from './reset.js';
import type { Shop } from './shop.js';
import { signInRoutes } from './sign-in.js';

/** The sample app: an ordinary Express and Passport site, with Porchlight added. */
export function createShop(shop: Shop): Express {
  const { porchlight, accounts, links } = shop;
  passport.serializeUser<string[]>(({ email, salt }, done) => done(null, [email, salt]));
  passport.deserializeUser<[string, string]>(([email, salt], done) => {
    const account = accounts.find(email);
    done(null, account?.salt === salt && account);
  });

  const app = createWebApp();
  app.locals.links = links;
  app.use(express.urlencoded());
  app.use(
    session({
      name: 'lantern_session',
      secret: randomToken(),
      resave: false,
      saveUninitialized: false,
      cookie: { sameSite: 'lax' },
    }),
  );
  app.use(pretendLocation());
  app.use(porchlight.middleware({ resetPath: '/reset' }));
  app.use(passport.session());
  app.use(signInRoutes(shop), resetRoutes(shop));

  const askToSignIn = (request: Request, response: Response): void =>
    response.redirect(request.porchlight.status === 'revoked' ? '/login?after=revocation' : '/login');
  app.use((request, response, next) => (request.user ? next() : askToSignIn(request, response)));

  app.get('/', async (request, response) => {
    const { sessionId = '', status } = request.porchlight;
    // Only because this page shows the status: a login of a moment ago may not have been judged yet.
    const shown = status === 'unknown' ? await porchlight.sessionStatus(sessionId, { fresh: true }) : status;
    if (shown === 'revoked') response.redirect('/');
    else sendPage(response, accountPage(request.user?.email ?? '', shown, links));
  });

  const verified = porchlight.requireVerified((request: Request, response: Response, status) => {
    if (status === 'revoked') askToSignIn(request, response);
    else sendPage(response.status(403), notYetPage(status, links));
  });
  app.get('/payment', verified, (_request, response) => sendPage(response, paymentPage()));
  app.get('/devices', verified, async (request, response) => {
    response.redirect(await porchlight.portalLink({ userId: request.user?.id }));
  });
  return app;
}
