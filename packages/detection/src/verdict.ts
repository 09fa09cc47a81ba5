export const ACTIONS = ['allow', 'challenge', 'verify', 'block'] as const;
export type Action = (typeof ACTIONS)[number];

export const REASONS = [
  'new_device',
  'new_network',
  'new_country',
  'impossible_travel',
  'hosting_network',
  'after_failures',
  'attack_source',
  'during_attack',
  'revoked_device',
  'password_exposed',
  'automated_client',
  'new_address',
  'second_factor_failed',
  'session_moved',
  'shared_device',
  'dormant_account',
  'rule',
] as const;
export type Reason = (typeof REASONS)[number];

export interface Verdict {
  risk: number;
  action: Action;
  reasons: Reason[];
}

export type SessionStatus = 'active' | 'unverified' | 'revoked';
