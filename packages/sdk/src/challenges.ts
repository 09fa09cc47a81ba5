import type { Api } from './api.js';
import type { Challenge } from './browser/solve.js';
import { asPorchlightError, type Report } from './errors.js';

export type IssuedChallenge = Challenge & {
  /** Goes inside a form. It solves the challenge, puts the solution in `porchlight_solution`, and submits. */
  html: string;
  /** A policy under which `html` runs. */
  contentSecurityPolicy: string;
};

export interface Challenges {
  /** Gives nothing if Porchlight cannot be reached: let the login go on. */
  issueChallenge(): Promise<IssuedChallenge | undefined>;
  /** True once for each solution. Also true if Porchlight cannot be reached. */
  verifySolution(solution: string, ip?: string): Promise<boolean>;
}

// Porchlight may have to ask a CAPTCHA provider, and gives it 3 s.
const TIMEOUT_MS = 4000;
const MAX_SOLUTION_LENGTH = 8192;

export const createChallenges = (api: Api, report: Report): Challenges => ({
  issueChallenge: () =>
    api<IssuedChallenge>({ method: 'POST', path: 'challenges', timeoutMs: TIMEOUT_MS }).catch(
      (error: unknown) => {
        report(asPorchlightError(error));
        return undefined;
      },
    ),

  async verifySolution(solution, ip) {
    if (typeof solution !== 'string' || solution.length > MAX_SOLUTION_LENGTH) return false;
    const body = JSON.stringify({ solution, ip });
    try {
      const path = 'challenges/verify';
      return (await api<{ solved: boolean }>({ method: 'POST', path, body, timeoutMs: TIMEOUT_MS })).solved;
    } catch (cause) {
      const error = asPorchlightError(cause);
      report(error);
      // A solution that makes the request itself fail must not pass for an outage.
      return error.code !== 'invalid_event';
    }
  },
});
