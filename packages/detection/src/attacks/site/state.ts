import type { Health } from '../../health/state.js';
import { type Attempt, type Campaign, isOpen, isSiteWide } from '../campaigns/campaign.js';
import type { Signal } from '../signal.js';
import { type Baseline, newBaseline } from './baseline.js';
import { newPopulation, type Population } from './population.js';
import type { Traffic } from './traffic.js';

/** A device that has taken over accounts, by the hash of its cookie. */
export interface SharedDevice {
  cookie: string;
  incidentId: string;
  untilMs: number;
}

/** All that the attack side remembers of one app, apart from its sources. Plain JSON of bounded size. */
export interface SiteState {
  format: 2;
  app: string;
  /** How many logins it has seen, and the latest time among them. */
  logins: number;
  clockMs: number;
  traffic: Traffic;
  baseline: Baseline;
  population: Population;
  campaigns: Campaign[];
  /** The latest failures and unusual successes that belong to no campaign, kept in case one is found later. */
  attempts: Attempt[];
  suspects: Signal[];
  /** How many kept attempts were claimed on another source's login. Only those can be claimed by two replicas. */
  claimsAcrossSources?: number;
  /** The stretch of traffic that the last site-wide campaign accounts for. */
  explained?: [fromMs: number, toMs: number];
  /** The same for the last campaign of successes. */
  successesExplainedMs?: number;
  /** When the last faint campaign was last seen. */
  faintEndedMs?: number;
  /** A fading count of the incidents that closed as background noise. */
  noise: { count: number; atMs: number };
  /** The latest requests for reset links that belong to no campaign, and a fading count of all such. */
  resets: { recent: Attempt[]; count: number; atMs: number };
  sharedDevices: SharedDevice[];
  /** The ids of the latest incidents that were marked false. */
  dismissed: string[];
  /** Absent until the first login, and from the state of an earlier release. */
  health?: Health;
}

/** The part of a site's state that verdicts need. */
export interface SiteView {
  siteWideAttack: boolean;
  /** Incidents that an operator called false. Their sources are not hostile. */
  dismissed: string[];
  population: Population;
  /** Absent in a view that the first release stored. */
  sharedDevices?: SharedDevice[];
  health?: Health;
}

export const newSiteState = (app: string): SiteState => ({
  format: 2,
  app,
  logins: 0,
  clockMs: 0,
  traffic: { fine: [], coarse: [] },
  baseline: newBaseline(),
  population: newPopulation(),
  campaigns: [],
  attempts: [],
  suspects: [],
  claimsAcrossSources: 0,
  noise: { count: 0, atMs: 0 },
  resets: { recent: [], count: 0, atMs: 0 },
  sharedDevices: [],
  dismissed: [],
});

/** The view shares its objects with the state, so store or use it before the next login. */
export const siteView = (site: SiteState): SiteView => ({
  siteWideAttack: site.campaigns.some(
    (campaign) => isOpen(campaign) && !campaign.paused && isSiteWide(campaign),
  ),
  dismissed: site.dismissed,
  population: site.population,
  sharedDevices: site.sharedDevices,
  health: site.health,
});
