import { type Request, type RequestHandler, type Response, Router } from 'express';
import passport from 'passport';
import { Strategy as LocalStrategy } from 'passport-local';
import { isEmail } from '#events';
import { checkPassword } from '#sdk';
import { SHOP_NAME } from '../settings.js';
import { type Account, passwordMatches } from './accounts.js';
import { signInPage, signUpPage } from './forms.js';
import { sendPage } from './pages.js';
import { field, type Shop } from './shop.js';

const NOTICES = new Map([
  ['revocation', 'You were signed out, because this device is no longer trusted.'],
  ['reset', 'Your password has been changed. Sign in with the new one.'],
]);

const typed = (request: Request) => ({ email: field(request, 'email'), from: field(request, 'from') });

async function signIn(
  request: Request,
  response: Response,
  account: Account,
  kind: 'success' | 'signup',
): Promise<void> {
  request.porchlight[kind]({ userId: account.id, username: account.email, email: account.email });
  await new Promise<void>((resolve, reject) => {
    request.login(account, (error?: Error) => (error ? reject(error) : resolve()));
  });
  request.session.from = field(request, 'from');
  response.redirect('/');
}

export function signInRoutes({ accounts, porchlight }: Shop): Router {
  const routes = Router();
  const strategy = new LocalStrategy(
    { usernameField: 'email', passReqToCallback: true },
    (request, _email, _password, done) => {
      const username = field(request, 'email');
      const account = accounts.find(username);
      passwordMatches(account, field(request, 'password')).then((matches) => {
        if (!matches) {
          request.porchlight.failure({
            userId: account?.id,
            username,
            reason: account ? 'bad_password' : 'unknown_user',
          });
        }
        done(null, matches && account);
      }, done);
    },
  );
  passport.use(strategy);

  routes.get('/login', (request, response) => {
    sendPage(response, signInPage({ notice: NOTICES.get(request.query.after as string) }));
  });
  routes.post('/login', porchlight.screen('email'), (request, response, next) => {
    const authenticate = passport.authenticate('local', (error: unknown, account: Account | false) => {
      const problem = 'That address and password do not match.';
      if (error) next(error);
      else if (account) signIn(request, response, account, 'success').catch(next);
      else sendPage(response.status(401), signInPage({ ...typed(request), problem }));
    }) as RequestHandler;
    void authenticate(request, response, next);
  });

  routes.get('/signup', (_request, response) => sendPage(response, signUpPage({})));
  routes.post('/signup', async (request, response) => {
    const [email, password] = [field(request, 'email').trim(), field(request, 'password')];
    const refuse = (problem: string) => sendPage(response.status(400), signUpPage({ email, problem }));
    const check = await checkPassword(password, { names: [SHOP_NAME, email] });
    if (!isEmail(email)) refuse('That is not an email address.');
    else if (!check.ok) refuse(check.reason);
    else {
      const account = await accounts.create(email, password);
      if (account) await signIn(request, response, account, 'signup');
      else refuse('That address already has an account.');
    }
  });

  routes.post('/logout', (request, response, next) => {
    request.porchlight.report('logout');
    request.logout((error) => (error ? next(error) : response.redirect('/login')));
  });
  return routes;
}
