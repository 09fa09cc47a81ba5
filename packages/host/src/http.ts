import type { AddressInfo } from 'node:net';
import { fastify, type FastifyError, type FastifyInstance, type FastifyRequest } from 'fastify';
import { describeSize } from '#events';
import { describeError, type Logger, OperatorError, type Settings } from '#runtime';
import { BadCursor, isConflict, isDatabaseUnavailable } from '#store';
import { Problem, refuseUnread, sendProblem } from './problem.js';

const REQUEST_TIMEOUT_MS = 60_000;

/** Requests are not logged: a URL may hold a link's token or a username. */
export function createHttpServer(settings: Settings, log: Logger): FastifyInstance {
  const proxies = settings.PORCHLIGHT_TRUSTED_PROXIES;
  const http = fastify({
    trustProxy: proxies.length > 0 && proxies,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: 8192 },
    clientErrorHandler: refuseUnread,
    frameworkErrors: (_error, _request, reply) => {
      sendProblem(reply, new Problem(400, 'The URL is not well formed.'));
    },
  });

  function problemOf(
    error: FastifyError,
    { url: route, bodyLimit }: FastifyRequest['routeOptions'],
  ): Problem {
    if (error instanceof Problem) return error;
    if (error instanceof BadCursor) return new Problem(400, error.message);
    if (error.statusCode === 413)
      return new Problem(413, `body: it may be at most ${describeSize(bodyLimit)}`);
    if (error.statusCode !== undefined && error.statusCode < 500) {
      return new Problem(error.statusCode, error.message);
    }
    if (isDatabaseUnavailable(error)) return new Problem(503, 'The database cannot be reached.');
    if (isConflict(error))
      return new Problem(503, 'It met another change to the same account, and was undone.');
    log.error({ err: error, route }, 'a request failed');
    return new Problem(500, "The cause is in Porchlight's log.");
  }

  http.setErrorHandler<FastifyError>((error, request, reply) =>
    sendProblem(reply, problemOf(error, request.routeOptions)),
  );
  http.setNotFoundHandler((_request, reply) =>
    sendProblem(reply, new Problem(404, 'There is no such route.')),
  );
  return http;
}

/** Returns the URL that it listens on. */
export async function listen(http: FastifyInstance, { HOST, PORT }: Settings): Promise<string> {
  await http.ready();
  try {
    await http.listen({ host: HOST, port: PORT });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new OperatorError(`PORT ${PORT} is already in use on ${HOST}`);
    const setting = code === 'EACCES' ? `PORT ${PORT}` : `HOST ${HOST}`;
    throw new OperatorError(`${setting} cannot be listened on: ${describeError(error)}`);
  }
  return urlOf(HOST, (http.server.address() as AddressInfo).port);
}

export function urlOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
