import { type Api, type Call, withCircuitBreaker } from './api.js';
import { asPorchlightError, type Report } from './errors.js';
import { RecentMap } from './recent.js';
import { delay } from './within.js';

export type SessionStatus = 'active' | 'unverified' | 'revoked' | 'unknown';

export interface SessionState {
  status: SessionStatus;
  /** Someone else knows the account's password, and it has not been changed since. */
  passwordResetRequired: boolean;
}

export const UNKNOWN_SESSION: SessionState = { status: 'unknown', passwordResetRequired: false };

const MAX_CACHED_SESSIONS = 10_000;
const JUDGEMENT_WAIT_MS = 2000;
export const POLL_MS = 100;

/** Never throws: a session that cannot be looked up is `unknown`. */
export class Sessions {
  readonly #cache = new RecentMap<{ state: SessionState; untilMs: number }>(MAX_CACHED_SESSIONS);
  readonly #impatientApi: Api;

  constructor(
    private readonly api: Api,
    private readonly report: Report,
    private readonly timing: { timeoutMs: number; cacheMs: number },
  ) {
    this.#impatientApi = withCircuitBreaker(api);
  }

  /** For ordinary pages. */
  async recent(sessionId: string, signOutOnly: boolean): Promise<SessionState> {
    const cached = this.#cache.get(sessionId);
    if (cached && performance.now() < cached.untilMs) return cached.state;
    const headers = signOutOnly ? { 'porchlight-enforces': 'sign-out' } : undefined;
    return this.#ask(this.#impatientApi, sessionId, { timeoutMs: this.timing.timeoutMs, headers });
  }

  /** For sensitive pages: never from the cache, and it waits for a login that is still on its way. */
  async judged(sessionId: string): Promise<SessionState> {
    const deadlineMs = performance.now() + JUDGEMENT_WAIT_MS;
    for (let leftMs = JUDGEMENT_WAIT_MS; leftMs >= POLL_MS; leftMs = deadlineMs - performance.now()) {
      const state = await this.#ask(this.api, sessionId, { timeoutMs: Math.ceil(leftMs) });
      if (state.status !== 'unknown') return state;
      await delay(POLL_MS);
    }
    return UNKNOWN_SESSION;
  }

  async #ask(api: Api, sessionId: string, call: Pick<Call, 'timeoutMs' | 'headers'>): Promise<SessionState> {
    try {
      const path = `sessions/${encodeURIComponent(sessionId)}`;
      const answer = await api<Partial<SessionState>>({ method: 'GET', path, ...call });
      const { status = 'unknown', passwordResetRequired = false } = answer;
      const state = { status, passwordResetRequired };
      // Any other state is about to change, and someone is waiting for that.
      const isSettled = status === 'revoked' || (status === 'active' && !passwordResetRequired);
      if (isSettled) this.#cache.set(sessionId, { state, untilMs: performance.now() + this.timing.cacheMs });
      else this.#cache.delete(sessionId);
      return state;
    } catch (error) {
      this.report(asPorchlightError(error));
      // An outage must not bring a revoked session back.
      const last = this.#cache.get(sessionId)?.state;
      return last?.status === 'revoked' ? last : UNKNOWN_SESSION;
    }
  }
}
