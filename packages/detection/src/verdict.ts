export const ACTIONS = ['allow', 'challenge', 'verify', 'block'] as const;
export type Action = (typeof ACTIONS)[number];

/** A rule's name, or `rule` for one of the operator's. Releases may add more. */
export type Reason = string;

/** One rule's share of a login's risk, before the sum is bent into the range from 0 to 100. */
export interface RulePoints {
  rule: string;
  points: number;
}

export interface Verdict {
  risk: number;
  action: Action;
  reasons: Reason[];
}

export type SessionStatus = 'active' | 'unverified' | 'revoked';
