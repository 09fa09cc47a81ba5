import type { Installation } from '#host';
import { addToOutbox, noteIncidentAcknowledged } from '#store';

/** Notes that an operator is on an incident, and has the pagers told. */
export async function acknowledgeIncident(
  { db }: Installation,
  app: string,
  incidentId: string,
): Promise<void> {
  await db.transaction(async (tx) => {
    if (await noteIncidentAcknowledged(tx, app, incidentId))
      await addToOutbox(tx, [{ app, message: { kind: 'acknowledgement', incidentId } }]);
  });
}
