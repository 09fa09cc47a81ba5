import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import session from '@fastify/session';
import { createPorchlight } from '@porchlight/sdk';
import Fastify from 'fastify';
import { authenticate, createAccount, resetPassword, sendResetLink, setPassword } from './your-app.js';

const porchlight = createPorchlight();

const app = Fastify({ trustProxy: 'loopback' });
await app.register(formbody);
await app.register(cookie);
await app.register(session, { secret: process.env.SESSION_SECRET, cookie: { secure: 'auto' } });
app.addHook('onRequest', porchlight.middleware({ resetPath: '/reset' }));
app.addHook('onClose', () => porchlight.close());

async function startSession(request, user) {
  await request.session.regenerate();
  request.session.user = user;
}

app.post('/login', { preHandler: porchlight.screen('email') }, async (request, reply) => {
  const { email, password } = request.body;
  const user = await authenticate(email, password);
  if (user) request.porchlight.success({ userId: user.id, username: email, email: user.email });
  else request.porchlight.failure({ username: email });
  return user ? startSession(request, user) : reply.code(401).send();
});
app.get('/me', async (request, reply) => request.session.user ?? reply.code(401).send());
app.get('/payment', { preHandler: porchlight.requireVerified() }, async () => 'Your card');

app.post('/signup', async (request, reply) => {
  const user = await createAccount(request.body.email, request.body.password);
  if (!user) return reply.code(409).send();
  request.porchlight.signup({ userId: user.id, username: user.email, email: user.email });
  await startSession(request, user);
});
app.post('/logout', async (request) => {
  request.porchlight.report('logout');
  await request.session.destroy();
});
app.post('/password', { preHandler: porchlight.requireVerified() }, async (request) => {
  await setPassword(request.session.user, request.body.password);
  request.porchlight.report('password_changed');
});
app.post('/reset', async (request) => {
  sendResetLink(request.body.email);
  request.porchlight.report('password_reset_requested', { username: request.body.email });
});
app.post('/reset/:token', async (request, reply) => {
  const user = await resetPassword(request.params.token, request.body.password);
  if (user) request.porchlight.passwordReset({ userId: user.id });
  return reply.code(user ? 200 : 410).send();
});

await app.listen({ port: process.env.PORT, host: '127.0.0.1' });
process.once('SIGTERM', () => app.close());
