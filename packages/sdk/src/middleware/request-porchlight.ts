import type { Assessment, Client } from '../client.js';
import { PorchlightError, type Report } from '../errors.js';
import { type AccountEventType, type EventFacts, type Identity, textOf } from '../event.js';
import type { SessionStatus } from '../sessions.js';
import type { AppSession } from './app-session.js';
import { type DeviceCookie, randomHandle } from './device-cookie.js';
import type { WebRequest } from './framework.js';

/** `request.porchlight`. It fills in the address, the headers, the device and the session. Nothing here throws. */
export interface RequestPorchlight {
  /** `unknown` without a reported login. `revoked` on the one request that signs the session out. */
  readonly status: SessionStatus;
  /** The handle by which revocations name this session. */
  readonly sessionId: string | undefined;
  assess(attempt?: Identity & Pick<EventFacts, 'outcome'>): Promise<Assessment>;
  /** Call it for every way of signing in, before the response is sent. */
  success(user: Identity): void;
  failure(attempt?: Identity & Pick<EventFacts, 'reason'>): void;
  /** Anything else that happened to an account: by default, to the one that is signed in. */
  report(type: AccountEventType, user?: Identity): void;
}

export class RequestContext implements RequestPorchlight {
  status: SessionStatus = 'unknown';
  // Private in fact, so that logging a request shows none of it.
  readonly #parts;
  // The address goes with the socket, which a client can close while its password is being checked.
  readonly #ipOnArrival: string | undefined;

  constructor(parts: {
    client: Client;
    report: Report;
    request: WebRequest;
    session: AppSession;
    device: DeviceCookie;
  }) {
    this.#parts = parts;
    this.#ipOnArrival = parts.request.ip;
  }

  get sessionId(): string | undefined {
    return this.#parts.session.mark?.sessionId;
  }

  assess(attempt: Identity & Pick<EventFacts, 'outcome'> = {}): Promise<Assessment> {
    return this.#parts.client.assess(this.#factsOf(attempt));
  }

  success(user: Identity): void {
    const { client, report, session, device } = this.#parts;
    const facts = this.#factsOf(user);
    const sessionId = randomHandle();
    session.mark = { sessionId, userId: textOf(facts.userId), username: textOf(facts.username) };
    this.status = 'unknown';
    client.publish({ ...facts, outcome: 'success', deviceId: device.send(), sessionId });
    if (!session.exists) {
      report(
        new PorchlightError(
          'misconfigured',
          'the request has no session, so this login cannot be signed out',
        ),
      );
    }
  }

  failure(attempt: Identity & Pick<EventFacts, 'reason'> = {}): void {
    this.#parts.client.publish({ ...this.#factsOf(attempt), outcome: 'failure' });
  }

  report(type: AccountEventType, user: Identity = {}): void {
    const { client, session } = this.#parts;
    const facts = this.#factsOf(user);
    const namesAccount = (facts.userId ?? facts.username ?? '') !== '';
    if (type === 'logout' && !namesAccount && !session.mark) return;
    // The session always goes along: a change without one counts as the owner's own reset.
    client.publish({ ...facts, ...(!namesAccount && session.mark), sessionId: this.sessionId, type });
    if (type !== 'logout') return;
    session.mark = undefined;
    this.status = 'unknown';
  }

  /** Looks the session up, and ends it if it was revoked. */
  async check(options: { fresh: boolean }): Promise<SessionStatus> {
    const { client, session } = this.#parts;
    if (this.sessionId === undefined) return this.status;
    this.status = await client.sessionStatus(this.sessionId, options);
    if (this.status === 'revoked') session.end();
    return this.status;
  }

  /** Takes fields by name: the `id` and `type` of a user record are not those of the event. */
  #factsOf(given: unknown): EventFacts {
    const { userId, username, email, name, locale, timeZone, outcome, reason } = Object(given) as EventFacts;
    const { request, device } = this.#parts;
    const origin = {
      ip: request.ip ?? this.#ipOnArrival,
      headers: request.headers,
      deviceId: device.presented,
    };
    return { userId, username, email, name, locale, timeZone, outcome, reason, ...origin };
  }
}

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
