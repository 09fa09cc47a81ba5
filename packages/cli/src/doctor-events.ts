import { listHealthItems } from '#alerts';
import { type Database, listApps } from '#store';

export interface EventsResult {
  status: 'ok' | 'WARN';
  name: string;
  text: string;
  hint?: string;
}

/** One result for each problem with the apps' events. They are the app's to mend, so `doctor` does not fail on them. */
export async function examineEvents(db: Database): Promise<EventsResult[]> {
  const [items, apps] = await Promise.all([listHealthItems(db), listApps(db)]);
  if (items.length > 0) {
    return items.map(({ app, field, detail, remedy }) => ({
      status: 'WARN',
      name: `events: ${field}`,
      text: app === 'default' || app === '' ? detail : `App ${JSON.stringify(app)}: ${detail}`,
      hint: remedy,
    }));
  }
  if (apps.length === 0) return [];
  return [{ status: 'ok', name: 'events', text: 'no field looks wrong, and few or none are refused' }];
}
