import type { Assessment } from '../client.js';
import { PorchlightError } from '../errors.js';
import { type AccountEventType, type EventFacts, HINTS_TO_ASK_FOR, type Identity, textOf } from '../event.js';
import { type HeaderReader, headerReader } from '../headers.js';
import { POLL_MS, type SessionState, type SessionStatus, UNKNOWN_SESSION } from '../sessions.js';
import { delay } from '../within.js';
import { SOLUTION_HEADER } from './challenge-page.js';
import { DeviceCookie, randomHandle } from './device-cookie.js';
import type { Exchange, LoginMark, SessionSlot, Shared } from './exchange.js';
import type { Refusal } from './refusal.js';
import type { RequestPorchlight, ResetOptions } from './request-porchlight.js';
import { originOf } from './session-watch.js';

// An event needs an address. Porchlight knows that this one says nothing of the visitor.
const NO_ADDRESS = '127.0.0.1';

const isUnder = (path: string, base: string): boolean => `${path}/`.startsWith(`${base.replace(/\/$/, '')}/`);

/** The whole job for one request, whatever the framework. */
export class Guard implements RequestPorchlight {
  // Private in fact, so that logging a request shows none of it.
  readonly #shared: Shared;
  readonly #exchange: Exchange;
  readonly #session: SessionSlot;
  readonly #header: HeaderReader;
  readonly #device: DeviceCookie;
  #state = UNKNOWN_SESSION;

  constructor(shared: Shared, exchange: Exchange, session: SessionSlot) {
    this.#shared = shared;
    this.#exchange = exchange;
    this.#session = session;
    this.#header = headerReader(exchange.headers);
    this.#device = new DeviceCookie(exchange, this.#header);
  }

  get status(): SessionStatus {
    return this.#state.status;
  }

  get passwordResetRequired(): boolean {
    return this.#state.passwordResetRequired;
  }

  get sessionId(): string | undefined {
    return this.#session.mark?.sessionId;
  }

  /** Asks for client hints and sets the device cookie, so that both are there by the time of a login. */
  greet(): void {
    // A cookie on an image or a script would keep it out of shared caches.
    if ((this.#header('sec-fetch-dest') ?? 'document') !== 'document') return;
    this.#exchange.appendHeader('accept-ch', HINTS_TO_ASK_FOR.join(', '));
    if (this.#device.presented === undefined) this.#device.send();
  }

  assess(attempt: Identity & Pick<EventFacts, 'outcome'> = {}): Promise<Assessment> {
    const facts = this.#factsOf(attempt);
    // An attempt that is turned away before the password leaves no other trace.
    return this.#shared.client.assess(facts, { record: facts.outcome === undefined });
  }

  /** Runs before the password is looked at, so that a guesser learns nothing from a refused attempt. */
  async screen(attempt: Identity, solutionField?: unknown): Promise<Refusal | undefined> {
    const { client } = this.#shared;
    const facts = this.#factsOf(attempt);
    const solution = this.#header(SOLUTION_HEADER) ?? solutionField;
    const solved =
      typeof solution === 'string' &&
      solution !== '' &&
      (await client.verifySolution(solution, facts.ip ?? undefined));
    const { action } = await client.assess(facts, { record: !solved });
    if (action === 'block') return { code: 'blocked' };
    const challenge = action === 'allow' || solved ? undefined : await client.issueChallenge();
    return challenge && { code: 'challenge_required', challenge };
  }

  /** Runs once the password has proved right, before there is a session. A refused login is reported here. */
  async admit(user: Identity, canReset: () => boolean | Promise<boolean>): Promise<Refusal | undefined> {
    const { action, passwordResetRequired } = await this.assess({ ...user, outcome: 'success' });
    if (passwordResetRequired && (await canReset())) {
      this.failure({ ...user, reason: 'locked' });
      return { code: 'password_reset_required' };
    }
    if (action !== 'block') return undefined;
    // Porchlight will come to the same verdict, and tell the owner that her password is known.
    this.#publish({ ...this.#factsOf(user), outcome: 'success' });
    return { code: 'blocked' };
  }

  success(user: Identity): LoginMark {
    return this.open('login', user, randomHandle());
  }

  signup(user: Identity): LoginMark {
    return this.open('signup', user, randomHandle());
  }

  /** Reports a new session, under a handle that is no secret. */
  open(type: 'login' | 'signup', user: Identity, sessionId: string): LoginMark {
    const facts = this.#factsOf(user);
    const mark = {
      sessionId,
      userId: textOf(facts.userId),
      username: textOf(facts.username),
      origin: this.#origin(),
    };
    this.#session.mark = mark;
    this.#state = UNKNOWN_SESSION;
    const outcome = type === 'login' ? 'success' : undefined;
    this.#publish({ ...facts, type, outcome, deviceId: this.#device.send(), sessionId });
    return mark;
  }

  /** Reports an account that has no session yet, as when its address must be confirmed first. */
  signupWithoutSession(user: Identity): void {
    this.#publish({ ...this.#factsOf(user), type: 'signup', deviceId: this.#device.send() });
  }

  failure(attempt: Identity & Pick<EventFacts, 'reason'> = {}): void {
    this.#publish({ ...this.#factsOf(attempt), outcome: 'failure' });
  }

  passwordReset(user: Identity): void {
    this.#publish({ ...this.#factsOf(user), type: 'password_changed' });
    this.#expectPasswordChange();
  }

  report(type: AccountEventType, user: Identity = {}): void {
    const { mark } = this.#session;
    const facts = this.#factsOf(user);
    const namesAccount = (facts.userId ?? facts.username ?? '') !== '';
    if (type === 'logout' && !namesAccount && !mark) return;
    const account = namesAccount ? {} : { userId: mark?.userId, username: mark?.username };
    // The session goes along with every change: one without it counts as the owner's own reset.
    const sessionId = type === 'password_reset_requested' ? undefined : mark?.sessionId;
    this.#publish({ ...facts, ...account, sessionId, type });
    if (type === 'password_changed') this.#expectPasswordChange();
    if (type !== 'logout') return;
    this.#session.mark = undefined;
    this.#state = UNKNOWN_SESSION;
  }

  /** Looks the session up, reports it if it has moved, and ends it if it was revoked. */
  async check({ fresh }: { fresh: boolean }): Promise<SessionState> {
    const { client, watch } = this.#shared;
    const { mark } = this.#session;
    if (!mark) return this.#state;
    const { sessionId, userId, username } = mark;
    // A call from the app's own server has no address, and is not the session moving.
    if (this.#exchange.ip() !== undefined && watch.hasMoved(sessionId, this.#origin(), mark.origin)) {
      this.#publish({ ...this.#factsOf({ userId, username }), type: 'activity', sessionId });
    }
    // Or a thief's first request would pass as the owner's, and a changed password would be asked for again.
    const mayBeStale = ({ status, passwordResetRequired }: SessionState): boolean =>
      (fresh && status === 'active' && watch.isPending(sessionId, 'moved')) ||
      (passwordResetRequired && watch.isPending(sessionId, 'passwordChanged'));
    const options = { fresh, signOutOnly: !this.#shared.limitsRights };
    while (mayBeStale((this.#state = await client.sessionState(sessionId, options)))) await delay(POLL_MS);
    if (this.#state.status === 'revoked') await this.#session.end();
    return this.#state;
  }

  /** After `check`: keeps a session whose password must be changed on the pages where it can be. */
  holdForReset(
    path: string,
    { resetPath, openPaths = ['/login', '/logout'] }: ResetOptions,
  ): Refusal | undefined {
    const isHeld = this.passwordResetRequired && this.sessionId !== undefined;
    if (!isHeld || resetPath === undefined) return undefined;
    if ([resetPath, ...openPaths].some((open) => isUnder(path, open))) return undefined;
    return { code: 'password_reset_required', location: resetPath };
  }

  /** For sensitive routes: only an `active` session passes. */
  async requireVerified(): Promise<Refusal | undefined> {
    this.#shared.limitsRights = true;
    const { status } = await this.check({ fresh: true });
    return status === 'active' ? undefined : { code: `session_${status}`, session: status };
  }

  #expectPasswordChange(): void {
    const { mark } = this.#session;
    if (mark) this.#shared.watch.notePasswordChange(mark.sessionId, mark.origin);
  }

  #origin(): string {
    return originOf(this.#exchange.ip(), this.#header('user-agent'));
  }

  #publish(facts: EventFacts): void {
    const { client, report } = this.#shared;
    if (this.#exchange.ip() === undefined) {
      const advice = "a request came without the visitor's address: have your proxy send X-Forwarded-For";
      report(new PorchlightError('misconfigured', advice));
    }
    client.publish(facts, { waitUntil: this.#exchange.waitUntil });
  }

  /** Takes fields by name: the `id` and `type` of a user record are not those of the event. */
  #factsOf(given: unknown): EventFacts {
    const { userId, username, email, name, locale, timeZone, actor, outcome, reason } = Object(
      given,
    ) as EventFacts;
    const { headers } = this.#exchange;
    const origin = { ip: this.#exchange.ip() ?? NO_ADDRESS, headers, deviceId: this.#device.presented };
    return { userId, username, email, name, locale, timeZone, actor, outcome, reason, ...origin };
  }
}
