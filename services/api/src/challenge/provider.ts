import type { Challenge } from '#sdk';

export const REFUSALS = ['invalid', 'expired', 'used'] as const;

/** A kind of challenge. */
export interface ChallengeProvider {
  issue(app: string): Promise<Challenge>;
  /** Gives the cause if the solution is refused. Throws a 503 `Problem` if it cannot tell. */
  refusalOf(
    app: string,
    solution: string,
    ip: string | undefined,
  ): Promise<(typeof REFUSALS)[number] | undefined>;
}
