import { serve } from '@hono/node-server';
import { createPorchlight } from '@porchlight/sdk/better-auth';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { Hono } from 'hono';

const port = Number(process.env.PORT ?? 3000);
const porchlight = createPorchlight();
const auth = betterAuth({
  baseURL: `http://127.0.0.1:${port}`,
  database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
  emailAndPassword: {
    enabled: true,
    sendResetPassword: async ({ user, url }) => console.log(`Reset link for ${user.email}: ${url}`),
  },
  plugins: [porchlight],
});

const app = new Hono();
const sessionOf = (c) => auth.api.getSession({ headers: c.req.raw.headers });
app.all('/api/auth/*', (c) => auth.handler(c.req.raw));
app.get('/me', async (c) => {
  const session = await sessionOf(c);
  return session ? c.text(`${session.user.email}\n`) : c.text('Signed out\n', 401);
});
app.get('/payment', async (c) => {
  const verified = await porchlight.isVerified(await sessionOf(c));
  return verified ? c.text('Your card\n') : c.text('Not allowed\n', 403);
});
serve({ fetch: app.fetch, port, hostname: '127.0.0.1' });
