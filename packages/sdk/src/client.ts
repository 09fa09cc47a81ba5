import { createApi, missingApi, withCircuitBreaker } from './api.js';
import { asPorchlightError, causeOf, PorchlightError, type Report } from './errors.js';
import { type EventFacts, type Identity, textOf, toEvent, type WireEvent } from './event.js';
import { Publisher } from './publisher.js';
import { Sessions, type SessionStatus } from './sessions.js';
import { type KafkaProducer, overHttp, overKafka } from './transports.js';

export interface ClientOptions {
  /** `PORCHLIGHT_URL` by default. */
  url?: string | undefined;
  /** `PORCHLIGHT_API_KEY` by default. */
  apiKey?: string | undefined;
  /** Keeps several apps apart in one installation. */
  app?: string | undefined;
  /** Publishes to Kafka instead of over HTTP. */
  kafka?: { producer: KafkaProducer; topic?: string };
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
  /** Porchlight gave no answer, so this `allow` is not a verdict. */
  failedOpen: boolean;
}

export interface Client {
  /** Returns at once and never throws. */
  publish(facts: EventFacts): void;
  /** Records nothing and never rejects. Leave `outcome` out before the password is checked. */
  assess(facts: EventFacts): Promise<Assessment>;
  /** Never rejects. With `fresh`, it skips the cache and waits up to 2 s for an `unknown` session to be judged. */
  sessionStatus(sessionId: string, options?: { fresh?: boolean }): Promise<SessionStatus>;
  /** A short-lived link to the user's own page. Offer it only to an `active` session. Rejects on failure. */
  portalLink(user: Pick<Identity, 'userId' | 'username'>): Promise<string>;
  /** Whether all buffered events were sent in time. */
  flush(timeoutMs?: number): Promise<boolean>;
  /** Flushes, and reports what is left as dropped. */
  close(timeoutMs?: number): Promise<void>;
}

const PATIENT_MS = 5000;

export function createClient(options: ClientOptions, report: Report): Client {
  const { url = process.env.PORCHLIGHT_URL, apiKey = process.env.PORCHLIGHT_API_KEY, app, kafka } = options;
  const { timeoutMs = 300, sessionCacheMs = 5000, maxBufferedEvents = 10_000 } = options;
  for (const [name, value] of Object.entries({ timeoutMs, sessionCacheMs, maxBufferedEvents })) {
    if (!Number.isInteger(value) || value < 0)
      throw new PorchlightError('misconfigured', `${name} must be a whole number`);
  }

  const api = kafka && !url ? missingApi : createApi(url, apiKey, app);
  const assessApi = withCircuitBreaker(api);
  const transport = kafka ? overKafka(kafka.producer, kafka.topic) : overHttp(api);
  const publisher = new Publisher(transport, report, maxBufferedEvents);
  const sessions = new Sessions(api, report, { timeoutMs, cacheMs: sessionCacheMs });

  function eventOf(facts: EventFacts, droppedIfInvalid: number): WireEvent | undefined {
    try {
      return toEvent(facts, app);
    } catch (error) {
      report(new PorchlightError('invalid_event', causeOf(error), droppedIfInvalid));
      return undefined;
    }
  }

  return {
    publish(facts) {
      const event = eventOf(facts, 1);
      if (event) publisher.add(event);
    },

    async assess(facts) {
      const event = eventOf(facts, 0);
      const verdict =
        event &&
        (await assessApi<Assessment>({
          method: 'POST',
          path: 'assess',
          body: JSON.stringify(event),
          timeoutMs,
        }).catch((error: unknown) => report(asPorchlightError(error))));
      return verdict
        ? { ...verdict, failedOpen: false }
        : { action: 'allow', risk: 0, reasons: [], failedOpen: true };
    },

    sessionStatus: (sessionId, { fresh = false } = {}) =>
      fresh ? sessions.judged(sessionId) : sessions.recent(sessionId),

    async portalLink({ userId, username }) {
      const id = textOf(userId);
      const user = encodeURIComponent(id ?? textOf(username) ?? '');
      const path = `users/${user}/portal-link${id === undefined ? '?by=username' : ''}`;
      return (await api<{ url: string }>({ method: 'POST', path, timeoutMs: PATIENT_MS })).url;
    },

    flush: (waitMs = PATIENT_MS) => publisher.flush(waitMs),
    close: (waitMs = PATIENT_MS) => publisher.close(waitMs),
  };
}
