import { SCALE } from '../parameters/risk.js';
import { rounded } from '../stats/decay.js';
import type { Reason, RulePoints } from '../verdict.js';
import type { Features } from './features.js';
import type { Rule } from './rule.js';
import { RULES } from './rules/index.js';

export interface Score {
  risk: number;
  reasons: Reason[];
  points: RulePoints[];
}

interface Share {
  rule: Rule;
  points: number;
}

const sumOf = (shares: Share[]): number => shares.reduce((sum, { points }) => sum + points, 0);

/** Decisive rules say the same thing, so they split their points. The others count for less, and never below 0. */
function weighBesideDecisive(shares: Share[]): void {
  const others = shares.filter(({ rule }) => !rule.decisive);
  const weight = sumOf(others) > 0 ? SCALE.besideDecisive : 0;
  for (const share of shares)
    share.points *= share.rule.decisive ? 1 / (shares.length - others.length) : weight;
}

/** Bends the ends of the scale, so that risk stays above 0 and circumstances alone never reach `block`. */
function riskOfPoints(points: number): number {
  const { linearFrom: from, linearTo: to } = SCALE;
  if (points < from) return from * Math.exp((points - from) / from);
  const headroom = SCALE.maxCircumstantial - to;
  return points <= to ? points : to + headroom * (1 - Math.exp((to - points) / (2 * headroom)));
}

/** Only two things are sure enough for `block`: a denied cookie, and an attack's address with nothing of the owner's. */
function isProven({ profile, match, hasHistory, device, familiarity }: Features, reasons: Reason[]): boolean {
  if (profile.exposed && match?.likeness === 'cookie' && match.record.denied) return true;
  return reasons.includes('attack_source') && hasHistory && device === 'new' && familiarity === 'far';
}

/** Adds up the rules that apply to a login. */
export function scoreOf(features: Features): Score {
  const shares: Share[] = [];
  const { distrusted } = features.login;
  for (const rule of RULES) {
    if (distrusted?.some((field) => rule.needs.includes(field))) continue;
    if (rule.applies(features)) shares.push({ rule, points: rule.points(features) });
  }
  if (shares.some(({ rule }) => rule.decisive)) weighBesideDecisive(shares);

  const reasons: Reason[] = [];
  const points: RulePoints[] = [];
  for (const share of shares) {
    const { name, silent } = share.rule;
    if (!silent) reasons.push(name);
    if (!silent || share.points !== 0) points.push({ rule: name, points: rounded(share.points) });
  }
  const risk = riskOfPoints(sumOf(shares));
  const { minProven } = SCALE;
  return {
    risk: rounded(isProven(features, reasons) ? minProven + (risk * (100 - minProven)) / 100 : risk),
    reasons,
    points,
  };
}
