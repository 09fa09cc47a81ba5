import { PorchlightError, type Report } from '../../errors.js';
import type { LoginMark, SessionSlot } from '../../guard/exchange.js';

interface SessionData {
  porchlight?: LoginMark | undefined;
  [key: string]: unknown;
}

interface SessionHolder {
  session?: SessionData | null;
  user?: unknown;
}

const NO_SESSION = 'the request has no session, so this login cannot be signed out';

/** The app's own session, as express-session, cookie-session and @fastify/session keep it. */
export class AppSession implements SessionSlot {
  readonly #request: SessionHolder;
  #mark: LoginMark | undefined;

  constructor(
    request: object,
    private readonly report: Report,
  ) {
    this.#request = request;
    this.#mark = this.#request.session?.porchlight;
    this.#followRegeneration();
  }

  get mark(): LoginMark | undefined {
    return this.#mark;
  }

  set mark(mark: LoginMark | undefined) {
    this.#mark = mark;
    if (this.#request.session) this.#request.session.porchlight = mark;
    else if (mark) this.report(new PorchlightError('misconfigured', NO_SESSION));
  }

  /** Empties the session, so that this request and all later ones are anonymous. */
  end(): void {
    const session = this.#request.session ?? {};
    // @fastify/secure-session keeps its data out of sight, and has its own way to drop it.
    const { data, regenerate } = session;
    if (typeof data === 'function' && typeof regenerate === 'function') regenerate.call(session);
    else for (const key of Object.keys(session)) if (key !== 'cookie') Reflect.deleteProperty(session, key);
    this.#mark = undefined;
    // Passport may have loaded the user already.
    if (this.#request.user) this.#request.user = undefined;
  }

  /**
   * Passport replaces the session at each `login`, and apps do so when rights change. The mark moves to the
   * new one, or an intruder could shed it, and with it the chance of being signed out.
   */
  #followRegeneration(): void {
    if (!Object.getOwnPropertyDescriptor(this.#request, 'session')?.writable) return;
    let current = this.#request.session;
    Object.defineProperty(this.#request, 'session', {
      configurable: true,
      enumerable: true,
      get: () => current,
      set: (session: SessionHolder['session']) => {
        current = session;
        if (session && this.#mark) session.porchlight = this.#mark;
      },
    });
  }
}
