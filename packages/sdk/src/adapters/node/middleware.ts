import { PorchlightError } from '../../errors.js';
import { type FormFields, SOLUTION_FIELD } from '../../guard/challenge-page.js';
import type { Exchange, Shared } from '../../guard/exchange.js';
import { Guard } from '../../guard/guard.js';
import { answerTo, type Refusal } from '../../guard/refusal.js';
import type { RequestPorchlight, ResetOptions } from '../../guard/request-porchlight.js';
import { headerReader } from '../../headers.js';
import type { SessionStatus } from '../../sessions.js';
import { AppSession } from './app-session.js';
import { appendHeader, type Handler, type WebRequest, type WebResponse } from './framework.js';

/** Sends the answer to a session that may not pass. */
export type Refuse<Request, Response> = (
  request: Request,
  response: Response,
  status: Exclude<SessionStatus, 'active'>,
) => unknown;

/** What the frameworks and their body parsers add, and `WebRequest` does not demand. */
interface Parsed {
  originalUrl?: string;
  url?: string;
  body?: unknown;
  query?: unknown;
  porchlight?: unknown;
}

interface Sender {
  status(code: number): { send(body: string): unknown };
}

function send(refusal: Refusal, request: WebRequest, response: WebResponse, form?: FormFields): void {
  const { status, headers, body } = answerTo(refusal, headerReader(request.headers), form);
  for (const [name, value] of Object.entries(headers)) response.header(name, value);
  (response as WebResponse & Sender).status(status).send(body);
}

/** `step` resolves to whether the request goes on. If not, it has answered. */
const handlerOf =
  <Request, Response>(
    step: (request: Request, response: Response) => Promise<boolean>,
  ): Handler<Request, Response> =>
  (request, response, next) => {
    step(request, response).then(
      (goesOn) => {
        if (goesOn) next();
      },
      // `next` would take an empty rejection for permission.
      (error: unknown) => next(error instanceof Error ? error : new Error(String(error))),
    );
  };

function guardOf(request: WebRequest, neededBy: string): Guard {
  const { porchlight } = request as Parsed;
  if (porchlight instanceof Guard) return porchlight;
  throw new PorchlightError('misconfigured', `${neededBy} needs porchlight.middleware() before it`);
}

function exchangeOf(request: WebRequest, response: WebResponse): Exchange {
  // The address goes with the socket, which a client can close while its password is being checked.
  const ipOnArrival = request.ip;
  return {
    method: request.method,
    headers: request.headers,
    isHttps: request.protocol === 'https',
    ip: () => request.ip ?? ipOnArrival,
    appendHeader: (name, value) => appendHeader(response, name, value),
  };
}

export const createMiddleware = (shared: Shared, options: ResetOptions): Handler =>
  handlerOf(async (request, response) => {
    const guard = new Guard(shared, exchangeOf(request, response), new AppSession(request, shared.report));
    Object.assign(request, { porchlight: guard });
    guard.greet();
    await guard.check({ fresh: false });
    const { url = '/', originalUrl = url } = request as Parsed;
    const refusal = guard.holdForReset(originalUrl.replace(/\?.*/s, ''), options);
    if (refusal) send(refusal, request, response);
    return !refusal;
  });

export const createScreen = (usernameField = 'username'): Handler =>
  handlerOf(async (request, response) => {
    const { body, query } = request as Parsed;
    const form = Object(body) as Record<string, unknown>;
    // Passport also takes the name from the query.
    const username = [form, Object(query) as typeof form]
      .map((fields) => fields[usernameField])
      .find(Boolean);
    const attempt = { username: username as string | undefined };
    const refusal = await guardOf(request, 'screen').screen(attempt, form[SOLUTION_FIELD]);
    if (refusal) send(refusal, request, response, { ...form });
    return !refusal;
  });

export const createRequireVerified = <Request extends WebRequest, Response extends WebResponse>(
  refuse?: Refuse<Request, Response>,
): Handler<Request, Response> =>
  handlerOf(async (request, response) => {
    const refusal = await guardOf(request, 'requireVerified').requireVerified();
    if (refusal?.session && refuse) await refuse(request, response, refusal.session);
    else if (refusal) send(refusal, request, response);
    return !refusal;
  });

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's types are extended this way.
  namespace Express {
    interface Request {
      porchlight: RequestPorchlight;
    }
  }
}

declare module 'fastify' {
  interface FastifyRequest {
    porchlight: RequestPorchlight;
  }
}
