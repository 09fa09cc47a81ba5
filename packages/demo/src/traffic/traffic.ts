import type { Installation } from '#host';
import { markIncidentFalse } from '#accounts';
import type { Stoppable } from '#runtime';
import type { Client, EventFacts } from '#sdk';
import { listIncidents } from '#store';
import { say } from '../narrator.js';
import type { Account } from '../shop/accounts.js';
import { Scenes } from './scenes.js';

const VISIT_EVERY_MS = 5000;
// An hour's worth, so that the console's chart does not start empty.
const EARLIER_VISITS = 720;
const MAX_VISITS = 5000;

/** After a quick restart, the new attack would rightly be taken for more of the last run's. */
export async function dismissOpenIncidents(installation: Installation): Promise<void> {
  const { items } = await listIncidents(installation.db, 'default', { limit: 100 });
  for (const { incident } of items) {
    if (incident.closedAtMs === null) await markIncidentFalse(installation, incident.app, incident.id);
  }
}

/** Sends simulated logins the way an app would: through the SDK and the HTTP API. */
export function startTraffic(porchlight: Client, victim: Account): Stoppable {
  const scenes = new Scenes();
  const publish = (events: EventFacts[]) => events.forEach((event) => porchlight.publish(event));
  const visit = (turn: number) => scenes.visit(turn, turn * VISIT_EVERY_MS);
  const currentTurn = () => Math.floor(Date.now() / VISIT_EVERY_MS);

  const opening = [
    ...Array.from({ length: EARLIER_VISITS }, (_, ago) => visit(currentTurn() - ago)).flat(),
    ...scenes.takeover(victim, Date.now() - 15_000),
    ...scenes.stuffing(Date.now()),
  ];
  publish(opening.sort((a, b) => Number(a.time) - Number(b.time)));

  let visits = 0;
  const timer = setInterval(() => {
    publish(visit(currentTurn()));
    if (++visits < MAX_VISITS) return;
    clearInterval(timer);
    say('  The simulated traffic has ended. Everything else keeps running.');
  }, VISIT_EVERY_MS);
  return {
    stop() {
      clearInterval(timer);
      return Promise.resolve();
    },
  };
}
