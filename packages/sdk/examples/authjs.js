import { Auth } from '@auth/core';
import Credentials from '@auth/core/providers/credentials';
import { serve } from '@hono/node-server';
import { createPorchlight } from '@porchlight/sdk/authjs';
import { Hono } from 'hono';
import { authenticate, createAccount, resetPassword, sendResetLink, setPassword } from './your-app.js';

const config = {
  secret: process.env.SESSION_SECRET,
  basePath: '/auth',
  trustHost: true,
  logger: { error: (error) => error.type !== 'CredentialsSignin' && console.error(error) },
  providers: [
    Credentials({
      credentials: { email: {}, password: { type: 'password' } },
      authorize: ({ email, password }) => authenticate(email, password),
    }),
  ],
};

const porchlight = createPorchlight({ resetPath: '/reset' });
const handle = porchlight.handler((request) => Auth(request, porchlight.config(config, request)));

async function sessionOf({ req }) {
  const request = new Request(new URL('/auth/session', req.url), { headers: req.raw.headers });
  return (await handle(request)).json();
}

const app = new Hono();
app.all('/auth/*', (c) => handle(c.req.raw));
app.get('/me', async (c) => {
  const session = await sessionOf(c);
  return session ? c.json(session.user) : c.body(null, 401);
});
app.get('/payment', async (c) =>
  (await porchlight.isVerified(await sessionOf(c))) ? c.text('Your card') : c.body(null, 403),
);

// Auth.js leaves everything about passwords to the app.
app.post('/signup', async (c) => {
  const { email, password } = await c.req.parseBody();
  const user = await createAccount(email, password);
  if (user) porchlight.reporter(c.req.raw).signup({ userId: user.id, username: email, email });
  return c.body(null, user ? 200 : 409);
});
app.post('/password', async (c) => {
  const session = await sessionOf(c);
  if (!(await porchlight.isVerified(session))) return c.body(null, 403);
  await setPassword({ id: session.porchlight.userId, ...session.user }, (await c.req.parseBody()).password);
  porchlight.reporter(c.req.raw, session).report('password_changed');
  return c.body(null);
});
app.post('/reset', async (c) => {
  const { email } = await c.req.parseBody();
  sendResetLink(email);
  porchlight.reporter(c.req.raw).report('password_reset_requested', { username: email });
  return c.body(null);
});
app.post('/reset/:token', async (c) => {
  const user = await resetPassword(c.req.param('token'), (await c.req.parseBody()).password);
  if (user) porchlight.reporter(c.req.raw).passwordReset({ userId: user.id });
  return c.body(null, user ? 200 : 410);
});
serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: '127.0.0.1' });
