import { markIncidentFalse as closeAsFalse } from '#detection';
import type { Installation } from '#host';
import { noteIncidentFalse, pardonSources } from '#store';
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
