import { createPorchlight } from '@porchlight/sdk';
import express from 'express';
import session from 'express-session';
import passport from 'passport';
import { Strategy } from 'passport-local';
import { authenticate, createAccount, resetPassword, sendResetLink, setPassword } from './your-app.js';

const porchlight = createPorchlight();

passport.serializeUser((user, done) => done(null, user));
passport.deserializeUser((user, done) => done(null, user));
passport.use(
  new Strategy({ usernameField: 'email', passReqToCallback: true }, (req, email, password, done) => {
    authenticate(email, password).then((user) => {
      if (user) req.porchlight.success({ userId: user.id, username: email, email: user.email });
      else req.porchlight.failure({ username: email });
      done(null, user ?? false);
    }, done);
  }),
);

const app = express();
app.set('trust proxy', 'loopback'); // Name your own proxies here: the visitor's address depends on it.
app.use(express.urlencoded());
app.use(session({ secret: process.env.SESSION_SECRET, resave: false, saveUninitialized: false }));
app.use(porchlight.middleware({ resetPath: '/reset' }));
app.use(passport.session());

app.post('/login', porchlight.screen('email'), passport.authenticate('local'), (req, res) => res.end());
app.get('/me', (req, res) => (req.user ? res.json(req.user) : res.sendStatus(401)));
app.get('/payment', porchlight.requireVerified(), (req, res) => res.send('Your card'));

app.post('/signup', async (req, res, next) => {
  const user = await createAccount(req.body.email, req.body.password);
  if (!user) return res.sendStatus(409);
  req.porchlight.signup({ userId: user.id, username: user.email, email: user.email });
  req.login(user, (error) => (error ? next(error) : res.end()));
});
app.post('/logout', (req, res) => {
  req.porchlight.report('logout');
  req.logout(() => res.end());
});
app.post('/password', porchlight.requireVerified(), async (req, res) => {
  await setPassword(req.user, req.body.password);
  req.porchlight.report('password_changed');
  res.end();
});
app.post('/reset', (req, res) => {
  sendResetLink(req.body.email);
  req.porchlight.report('password_reset_requested', { username: req.body.email });
  res.end();
});
app.post('/reset/:token', async (req, res) => {
  const user = await resetPassword(req.params.token, req.body.password);
  if (user) req.porchlight.passwordReset({ userId: user.id });
  res.sendStatus(user ? 200 : 410);
});

const server = app.listen(process.env.PORT, '127.0.0.1');
process.once('SIGTERM', () => server.close(() => porchlight.close()));
