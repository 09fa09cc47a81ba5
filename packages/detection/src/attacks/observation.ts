import type { DetectionSettings } from '../settings.js';
import type { Campaign } from './campaigns/campaign.js';
import type { Finding } from './incident.js';
import type { Signal } from './signal.js';
import type { SiteState } from './site/state.js';
import type { Sources, SourceState, Try } from './source.js';

/** One login, with the state that it is judged against and the findings that it has led to so far. */
export interface Observation {
  site: SiteState;
  sources: Sources;
  /** The state of the login's own source. */
  source: SourceState;
  signal: Signal;
  settings: DetectionSettings;
  findings: Finding[];
  /** The campaign that the source was already part of. */
  sourceCampaign: Campaign | undefined;
  /** The campaign that this login has been counted in. */
  campaign: Campaign | undefined;
  /** On a failure: the source's failures on this account, this one included. */
  attempt: Try | undefined;
  /** On a success: it was counted in the site's traffic as one from a new device in a new place. */
  isNewClient: boolean;
}
