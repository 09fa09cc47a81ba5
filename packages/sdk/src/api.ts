import { causeOf, PorchlightError } from './errors.js';

export interface Call {
  method: 'GET' | 'POST';
  /** Below `/v1/`, with any query. */
  path: string;
  /** JSON. */
  body?: string;
  headers?: Record<string, string>;
  timeoutMs: number;
}

/** Throws only a `PorchlightError`. Its code is `invalid_event` if sending the same again cannot help. */
export type Api = <Answer>(call: Call) => Promise<Answer>;

function errorOf(status: number, text: string): PorchlightError {
  let detail = '';
  try {
    const problem = JSON.parse(text) as { detail?: string; rejected?: { error: string }[] };
    detail = problem.rejected?.[0]?.error ?? problem.detail ?? '';
  } catch {
    // A proxy's error page says no more than its status does.
  }
  const message = `the server answered ${status}${detail && `: ${detail}`}`;
  if (status === 400 || status === 413) return new PorchlightError('invalid_event', message);
  const passing = status >= 500 || status === 408 || status === 429;
  return new PorchlightError(passing ? 'unreachable' : 'misconfigured', message);
}

export function createApi(url: string | undefined, apiKey: string | undefined, app: string | undefined): Api {
  if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new PorchlightError('misconfigured', 'set PORCHLIGHT_URL, or the option url, to an http(s):// URL');
  }
  if (!apiKey) throw new PorchlightError('misconfigured', 'set PORCHLIGHT_API_KEY, or the option apiKey');
  const authorization = `Bearer ${apiKey.trim()}`;

  return async <Answer>({ method, path, body, headers: given, timeoutMs }: Call) => {
    const target = new URL(`${url.replace(/\/+$/, '')}/v1/${path}`);
    if (app !== undefined) target.searchParams.set('app', app);
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const headers = {
        ...given,
        authorization,
        ...(body !== undefined && { 'content-type': 'application/json' }),
      };
      const response = await fetch(target, { method, headers, body, signal, redirect: 'manual' });
      if (!response.ok) throw errorOf(response.status, await response.text());
      return (await response.json()) as Answer;
    } catch (error) {
      if (error instanceof PorchlightError) throw error;
      const cause = signal.aborted ? `no answer within ${timeoutMs} ms` : causeOf(error);
      throw new PorchlightError('unreachable', `${target.origin} cannot be reached: ${cause}`);
    }
  };
}

export const missingApi: Api = () =>
  Promise.reject(new PorchlightError('misconfigured', 'only publishing works without a url and an apiKey'));

const FAILURES_BEFORE_PAUSE = 5;
const PAUSE_MS = 2000;

/** Fails at once while Porchlight is down, so that pages do not each wait for the time-out. */
export function withCircuitBreaker(api: Api): Api {
  let failures = 0;
  let pausedUntilMs = 0;
  return async <Answer>(call: Call) => {
    if (failures >= FAILURES_BEFORE_PAUSE) {
      if (performance.now() < pausedUntilMs) {
        throw new PorchlightError('unreachable', 'not asked, because the last calls all failed');
      }
      // This call is the probe, and the others go on without waiting for it.
      pausedUntilMs = performance.now() + PAUSE_MS;
    }
    try {
      const answer = await api<Answer>(call);
      failures = 0;
      return answer;
    } catch (error) {
      failures = (error as PorchlightError).code === 'unreachable' ? failures + 1 : 0;
      pausedUntilMs = performance.now() + PAUSE_MS;
      throw error;
    }
  };
}
