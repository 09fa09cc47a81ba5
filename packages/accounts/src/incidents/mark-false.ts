import { markIncidentFalse as closeAsFalse, unmarkIncidentFalse as stopDismissing } from '#detection';
import type { Installation } from '#host';
import { noteIncidentFalse, noteIncidentNotFalse, pardonSources, unpardonSources } from '#store';
import { changeSite } from './site-change.js';

/** Closes an incident as a false alarm, and takes its sources off the block list. */
export async function markIncidentFalse(
  { db, settings }: Installation,
  app: string,
  incidentId: string,
): Promise<void> {
  await db.transaction((tx) =>
    changeSite(tx, app, settings, async (site) => {
      if (!(await noteIncidentFalse(tx, app, incidentId))) return [];
      await pardonSources(tx, app, incidentId);
      return closeAsFalse(site, incidentId, Date.now());
    }),
  );
}

/** Puts its sources back on the block list. The incident opens again with its next attempt, if that comes soon enough. */
export async function unmarkIncidentFalse(
  { db, settings }: Installation,
  app: string,
  incidentId: string,
): Promise<void> {
  await db.transaction((tx) =>
    changeSite(tx, app, settings, async (site) => {
      if (!(await noteIncidentNotFalse(tx, app, incidentId))) return [];
      await unpardonSources(tx, app, incidentId);
      stopDismissing(site, incidentId);
      return [];
    }),
  );
}
