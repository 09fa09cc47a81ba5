import { type Finding, newSiteState, openIncidents, type SiteState, siteView } from '#detection';
import type { Settings } from '#runtime';
import { lockSite, saveSite, type Transaction } from '#store';
import { recordFindings } from './findings.js';

/**
 * Runs `change` on an app's site state under its lock, and stores the state and the findings.
 * `observed` says that logins caused the change, so the app is not idle.
 */
export async function changeSite(
  tx: Transaction,
  app: string,
  settings: Settings,
  change: (site: SiteState) => Finding[] | Promise<Finding[]>,
  observed = false,
): Promise<Finding[]> {
  const state = (await lockSite(tx, app)) ?? newSiteState(app);
  const findings = await change(state);
  await storeSite(tx, state, findings, settings, observed);
  return findings;
}

/** For whoever holds the site's row. */
export async function storeSite(
  tx: Transaction,
  state: SiteState,
  findings: Finding[],
  settings: Settings,
  observed: boolean,
): Promise<void> {
  const open = openIncidents(state);
  await recordFindings(tx, state, findings, open, settings);
  await saveSite(tx, state.app, { state, view: siteView(state), hasOpenIncident: open.length > 0, observed });
}
