import { setTimeout as delay } from 'node:timers/promises';
import { type Api, withCircuitBreaker } from './api.js';
import { asPorchlightError, type Report } from './errors.js';

export type SessionStatus = 'active' | 'unverified' | 'revoked' | 'unknown';

const MAX_CACHED_SESSIONS = 10_000;
const JUDGEMENT_WAIT_MS = 2000;
const POLL_MS = 100;

/** Never throws: a session that cannot be looked up is `unknown`. */
export class Sessions {
  readonly #cache = new Map<string, { status: SessionStatus; untilMs: number }>();
  readonly #impatientApi: Api;

  constructor(
    private readonly api: Api,
    private readonly report: Report,
    private readonly timing: { timeoutMs: number; cacheMs: number },
  ) {
    this.#impatientApi = withCircuitBreaker(api);
  }

  /** For ordinary pages. */
  async recent(sessionId: string): Promise<SessionStatus> {
    const cached = this.#cache.get(sessionId);
    if (cached && performance.now() < cached.untilMs) return cached.status;
    return this.#ask(this.#impatientApi, sessionId, this.timing.timeoutMs);
  }

  /** For sensitive pages: never from the cache, and it waits for a login that is still on its way. */
  async judged(sessionId: string): Promise<SessionStatus> {
    const deadlineMs = performance.now() + JUDGEMENT_WAIT_MS;
    for (let leftMs = JUDGEMENT_WAIT_MS; leftMs >= POLL_MS; leftMs = deadlineMs - performance.now()) {
      const status = await this.#ask(this.api, sessionId, Math.ceil(leftMs));
      if (status !== 'unknown') return status;
      await delay(POLL_MS);
    }
    return 'unknown';
  }

  async #ask(api: Api, sessionId: string, timeoutMs: number): Promise<SessionStatus> {
    try {
      const path = `sessions/${encodeURIComponent(sessionId)}`;
      const { status } = await api<{ status: SessionStatus }>({ method: 'GET', path, timeoutMs });
      this.#remember(sessionId, status);
      return status;
    } catch (error) {
      this.report(asPorchlightError(error));
      // An outage must not bring a revoked session back.
      return this.#cache.get(sessionId)?.status === 'revoked' ? 'revoked' : 'unknown';
    }
  }

  /** `unknown` and `unverified` are about to change, and someone is waiting for that. */
  #remember(sessionId: string, status: SessionStatus): void {
    this.#cache.delete(sessionId);
    if (status !== 'active' && status !== 'revoked') return;
    this.#cache.set(sessionId, { status, untilMs: performance.now() + this.timing.cacheMs });
    const [oldest] = this.#cache.keys();
    if (this.#cache.size > MAX_CACHED_SESSIONS && oldest !== undefined) this.#cache.delete(oldest);
  }
}
