import { once } from 'node:events';
import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import fastifySession from '@fastify/session';
import express from 'express';
import expressSession from 'express-session';
import { fastify } from 'fastify';
import { Passport } from 'passport';

const secret = 'a session secret that is long enough';

/** The same small site on both frameworks. `login` puts the user in a regenerated session. */
const routesOf = ({ login, userOf }) => ({
  '/login': async (request) => {
    request.porchlight.success({ userId: request.body.user, username: request.body.user });
    await login(request, request.body.user);
  },
  '/fail': (request) => request.porchlight.failure({ username: request.body.user, reason: 'bad_password' }),
  '/assess': (request) => request.porchlight.assess({ username: request.body.user }),
  '/renew': (request) => login(request, userOf(request)),
  '/report': (request) => request.porchlight.report(request.body.type),
  '/me': (request) => ({
    user: userOf(request),
    status: request.porchlight.status,
    sessionId: request.porchlight.sessionId,
  }),
});

export async function startExpress(porchlight, trustProxy: boolean) {
  const passport = new Passport();
  passport.serializeUser((user, done) => done(null, user));
  passport.deserializeUser((user, done) => done(null, user));
  const app = express().set('trust proxy', trustProxy);
  app.use(express.urlencoded(), expressSession({ secret, resave: false, saveUninitialized: false }));
  app.use((_request, response, next) => response.cookie('theme', 'dark').set('accept-ch', 'dpr') && next());
  app.use(passport.session(), porchlight.middleware());
  const login = (request, user) => new Promise((resolve) => request.login(user, resolve));
  for (const [path, route] of Object.entries(routesOf({ login, userOf: (request) => request.user }))) {
    app.all(path, async (request, response) => response.json((await route(request)) ?? {}));
  }
  app.get('/payment', porchlight.requireVerified(), (_request, response) => response.send('card'));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => once(server.close(), 'close') };
}

export async function startFastify(porchlight, trustProxy: boolean) {
  const app = fastify({ trustProxy });
  app.register(formbody).register(cookie);
  app.register(fastifySession, { secret, cookie: { secure: false } });
  app.addHook(
    'onRequest',
    async (_request, reply) => void reply.header('set-cookie', 'theme=dark').header('accept-ch', 'dpr'),
  );
  app.addHook('onRequest', porchlight.middleware());
  async function login(request, user) {
    await request.session.regenerate();
    request.session.user = user;
  }
  for (const [path, route] of Object.entries(
    routesOf({ login, userOf: (request) => request.session.user }),
  )) {
    app.all(path, async (request) => (await route(request)) ?? {});
  }
  app.get('/payment', { preHandler: porchlight.requireVerified() }, async () => 'card');
  return { url: await app.listen({ port: 0, host: '127.0.0.1' }), close: () => app.close() };
}
