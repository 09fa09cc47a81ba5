import type { Features } from './features.js';

/** A field of the site's events that a rule depends on. */
export type NeededField = 'ip' | 'userAgent' | 'deviceId';

/** One piece of evidence about a login. */
export interface Rule {
  /** Public: it appears in a verdict's `points`, and in its `reasons` unless the rule is silent. */
  name: string;
  /** It only adjusts the risk, and is not given to the user as a reason. */
  silent?: true;
  /** It settles the action by itself. The other rules then count for less, and only rank such logins. */
  decisive?: true;
  /** The rule is left out while one of these cannot be believed. */
  needs: readonly NeededField[];
  applies(features: Features): boolean;
  /** What it adds to the risk when it applies. It may be 0 or negative. */
  points(features: Features): number;
}
