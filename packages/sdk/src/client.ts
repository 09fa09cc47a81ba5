import { createApi, missingApi, withCircuitBreaker } from './api.js';
import { type Challenges, createChallenges } from './challenges.js';
import { asPorchlightError, causeOf, PorchlightError, type Report } from './errors.js';
import { type EventFacts, type Identity, textOf, toEvent, type WireEvent } from './event.js';
import { Outbox } from './outbox.js';
import { environmentVariable, type WaitUntil } from './platform.js';
import { Sessions, type SessionState, type SessionStatus } from './sessions.js';
import { overHttp, type Transport } from './transports.js';

export interface ClientOptions {
  /** `PORCHLIGHT_URL` by default. */
  url?: string | undefined;
  /** `PORCHLIGHT_API_KEY` by default. */
  apiKey?: string | undefined;
  /** Keeps several apps apart in one installation. */
  app?: string | undefined;
  /** Publishes some other way than over HTTP, such as `kafkaTransport(producer)`. */
  transport?: Transport | undefined;
  /** On a platform that stops after the response, its way to finish sending first. */
  waitUntil?: WaitUntil | undefined;
  /** How long `assess` and a session check may take: 300 ms by default. */
  timeoutMs?: number;
  /** How long a revocation may go unnoticed on ordinary pages: 5 s by default. */
  sessionCacheMs?: number;
  /** How many events are kept while they cannot be delivered: 10,000 by default. */
  maxBufferedEvents?: number;
  /** Told of each fault and each dropped event. By default, a warning a minute for each kind. */
  onError?: (error: PorchlightError) => unknown;
}

export interface Assessment {
  action: 'allow' | 'challenge' | 'verify' | 'block';
  risk: number;
  reasons: string[];
  /** Someone else knows the account's password, and it has not been changed since. */
  passwordResetRequired?: boolean;
  /** Porchlight gave no answer, so this `allow` is not a verdict. */
  failedOpen: boolean;
}

export interface Client extends Challenges {
  /** Returns at once and never throws. */
  publish(facts: EventFacts, options?: { waitUntil?: WaitUntil | undefined }): void;
  /**
   * Never rejects. Leave `outcome` out before the password is checked. It teaches nothing, and only with
   * `record` does an answer other than `allow` show in the operator's search.
   */
  assess(facts: EventFacts, options?: { record?: boolean }): Promise<Assessment>;
  /** Never rejects. With `fresh`, it skips the cache and waits up to 2 s for an `unknown` session to be judged. */
  sessionStatus(sessionId: string, options?: { fresh?: boolean }): Promise<SessionStatus>;
  /**
   * As `sessionStatus`, with `passwordResetRequired`. `signOutOnly` says that the app limits no rights, so that
   * mail does not claim it does.
   */
  sessionState(
    sessionId: string,
    options?: { fresh?: boolean; signOutOnly?: boolean },
  ): Promise<SessionState>;
  /** A short-lived link to the user's own page. Offer it only to an `active` session. Rejects on failure. */
  portalLink(user: Pick<Identity, 'userId' | 'username'>): Promise<string>;
  /** Whether all buffered events were sent in time. */
  flush(timeoutMs?: number): Promise<boolean>;
  /** Flushes, and reports what is left as dropped. */
  close(timeoutMs?: number): Promise<void>;
}

const PATIENT_MS = 5000;

export function createClient(options: ClientOptions, report: Report): Client {
  const { url = environmentVariable('PORCHLIGHT_URL'), app, transport } = options;
  const { apiKey = environmentVariable('PORCHLIGHT_API_KEY') } = options;
  const { timeoutMs = 300, sessionCacheMs = 5000, maxBufferedEvents = 10_000 } = options;
  for (const [name, value] of Object.entries({ timeoutMs, sessionCacheMs, maxBufferedEvents })) {
    if (!Number.isInteger(value) || value < 0)
      throw new PorchlightError('misconfigured', `${name} must be a whole number`);
  }

  const api = transport && !url ? missingApi : createApi(url, apiKey, app);
  const assessApi = withCircuitBreaker(api);
  const outbox = new Outbox(transport ?? overHttp(api), report, maxBufferedEvents);
  const sessions = new Sessions(api, report, { timeoutMs, cacheMs: sessionCacheMs });

  function eventOf(facts: EventFacts, droppedIfInvalid: number): WireEvent | undefined {
    try {
      return toEvent(facts, app);
    } catch (error) {
      report(new PorchlightError('invalid_event', causeOf(error), droppedIfInvalid));
      return undefined;
    }
  }

  const sessionState: Client['sessionState'] = (sessionId, { fresh = false, signOutOnly = false } = {}) =>
    fresh ? sessions.judged(sessionId) : sessions.recent(sessionId, signOutOnly);

  return {
    ...createChallenges(withCircuitBreaker(api), report),

    publish(facts, { waitUntil = options.waitUntil } = {}) {
      const event = eventOf(facts, 1);
      if (event) outbox.add(event, waitUntil);
    },

    async assess(facts, { record = false } = {}) {
      const event = eventOf(facts, 0);
      const verdict =
        event &&
        (await assessApi<Assessment>({
          method: 'POST',
          path: record ? 'assess?record=true' : 'assess',
          body: JSON.stringify(event),
          timeoutMs,
        }).catch((error: unknown) => report(asPorchlightError(error))));
      return verdict
        ? { ...verdict, failedOpen: false }
        : { action: 'allow', risk: 0, reasons: [], failedOpen: true };
    },

    sessionState,
    sessionStatus: async (sessionId, freshness) => (await sessionState(sessionId, freshness)).status,

    async portalLink({ userId, username }) {
      const id = textOf(userId);
      const user = encodeURIComponent(id ?? textOf(username) ?? '');
      const path = `users/${user}/portal-link${id === undefined ? '?by=username' : ''}`;
      return (await api<{ url: string }>({ method: 'POST', path, timeoutMs: PATIENT_MS })).url;
    },

    flush: (waitMs = PATIENT_MS) => outbox.flush(waitMs),
    close: (waitMs = PATIENT_MS) => outbox.close(waitMs),
  };
}
