// Runs as it is on Bun and Deno, and through hono-on-node.js on Node.
import { createPorchlight } from '@porchlight/sdk/hono';
import { Hono } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import {
  authenticate,
  createAccount,
  resetPassword,
  sendResetLink,
  sessions,
  setPassword,
} from './your-app.js';

const sessionOf = (c) => sessions.get(getCookie(c, 'session'));
const signOut = (c) => sessions.delete(getCookie(c, 'session'));

function startSession(c, session) {
  const id = crypto.randomUUID();
  sessions.set(id, session);
  setCookie(c, 'session', id, { httpOnly: true, sameSite: 'Lax' });
  return c.text('Welcome');
}

const app = new Hono();
const porchlight = createPorchlight();
app.use(porchlight.middleware({ mark: (c) => sessionOf(c)?.mark, signOut, resetPath: '/reset' }));

app.post('/login', porchlight.screen('email'), async (c) => {
  const { email, password } = await c.req.parseBody();
  const user = await authenticate(email, password);
  if (!user) c.var.porchlight.failure({ username: email });
  const mark = user && c.var.porchlight.success({ userId: user.id, username: email, email: user.email });
  return user ? startSession(c, { user, mark }) : c.body(null, 401);
});
app.get('/me', (c) => (sessionOf(c) ? c.json(sessionOf(c).user) : c.body(null, 401)));
app.get('/payment', porchlight.requireVerified(), (c) => c.text('Your card'));

app.post('/signup', async (c) => {
  const { email, password } = await c.req.parseBody();
  const user = await createAccount(email, password);
  if (!user) return c.body(null, 409);
  return startSession(c, {
    user,
    mark: c.var.porchlight.signup({ userId: user.id, username: email, email }),
  });
});
app.post('/logout', (c) => {
  c.var.porchlight.report('logout');
  signOut(c);
  return c.body(null);
});
app.post('/password', porchlight.requireVerified(), async (c) => {
  await setPassword(sessionOf(c).user, (await c.req.parseBody()).password);
  c.var.porchlight.report('password_changed');
  return c.body(null);
});
app.post('/reset', async (c) => {
  const { email } = await c.req.parseBody();
  sendResetLink(email);
  c.var.porchlight.report('password_reset_requested', { username: email });
  return c.body(null);
});
app.post('/reset/:token', async (c) => {
  const user = await resetPassword(c.req.param('token'), (await c.req.parseBody()).password);
  if (user) c.var.porchlight.passwordReset({ userId: user.id });
  return c.body(null, user ? 200 : 410);
});

export default app;
