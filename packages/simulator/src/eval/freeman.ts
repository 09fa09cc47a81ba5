// The model of Freeman et al., "Who Are You? A Statistical Approach to Measuring User Authenticity" (NDSS 2016),
// with the weights, smoothing and edge case of Wiefling's reference implementation (das-group/rba-algorithm).
import { NO_RESPONSE, type Contender } from './contender.js';
import type { Sample } from './samples.js';

/** A login's value at each level of each feature, finest first. */
export type Features = [
  network: [ip: string, asn: string, country: string],
  agent: [userAgent: string, browser: string, system: string, kind: string],
];

const WEIGHTS = [
  [0.6, 0.3, 0.1],
  [0.5386653840551359, 0.2680451498625666, 0.18818295100109536, 0.0051065150812021525],
];
// The ratio for a feature that matches the user's history at no level.
const NEVER_SEEN_RATIO = 4;

class History {
  logins = 0;
  /** By feature, level and value. */
  readonly counts = WEIGHTS.map((levels) => levels.map(() => new Map<string, number>()));

  add(features: Features): void {
    this.logins++;
    for (const [feature, values] of features.entries()) {
      for (const [level, value] of values.entries()) {
        this.counts[feature]?.[level]?.set(value, this.count(feature, level, value) + 1);
      }
    }
  }

  count(feature: number, level: number, value: string): number {
    return this.counts[feature]?.[level]?.get(value) ?? 0;
  }

  /** The levels' shares, interpolated. */
  likelihood(feature: number, values: readonly string[], smoothed: boolean): number {
    let sum = 0;
    for (const [level, value] of values.entries()) {
      const count = this.count(feature, level, value);
      const share = smoothed && level === 0 ? this.smoothedShare(feature, count) : count / this.logins;
      sum += (WEIGHTS[feature]?.[level] ?? 0) * share;
    }
    return sum;
  }

  /** Leaves room for one unseen value under each coarser value, and one under none. */
  private smoothedShare(feature: number, count: number): number {
    const levels = this.counts[feature] ?? [];
    const unseen = levels.slice(1).reduce((sum, values) => sum + values.size, 1);
    const withinItsOwnLogins = count > 0 ? count / (count + levels.length) : 1;
    return (withinItsOwnLogins * Math.max(count, 1)) / (this.logins + unseen);
  }
}

export class FreemanModel {
  private readonly everyone = new History();
  private readonly users = new Map<string, History>();

  /** Higher is riskier. A user without history has no score. */
  score(user: string, features: Features): number | undefined {
    const own = this.users.get(user);
    if (!own) return undefined;
    // Every account is taken to be attacked equally often.
    let score = 1 / this.users.size / (own.logins / this.everyone.logins);
    for (const [feature, values] of features.entries()) {
      const local = own.likelihood(feature, values, false);
      score *= local === 0 ? NEVER_SEEN_RATIO : this.everyone.likelihood(feature, values, true) / local;
    }
    return score;
  }

  learn(user: string, features: Features): void {
    const own = this.users.get(user) ?? new History();
    this.users.set(user, own);
    own.add(features);
    this.everyone.add(features);
  }
}

function featuresOf({ event: { network, place, device }, userAgent }: Sample): Features {
  const [browser = '', system = ''] = device.family.split('/');
  return [
    [network?.ip ?? '', String(network?.asn), place?.country ?? ''],
    [
      userAgent,
      `${browser} ${device.browserVersion ?? ''}`,
      `${system} ${device.osVersion ?? ''}`,
      device.kind,
    ],
  ];
}

/** It only ranks. In its favour, it is told which logins were the owners' and learns from those alone. */
export function freeman(): Contender {
  const model = new FreemanModel();
  return {
    alarms: new Map(),
    see(sample) {
      const { account, outcome } = sample.event;
      if (outcome !== 'success' || account === undefined) return NO_RESPONSE;
      const features = featuresOf(sample);
      const risk = model.score(account, features) ?? 0;
      if (sample.label.actor === 'owner') model.learn(account, features);
      return { ...NO_RESPONSE, risk };
    },
  };
}
