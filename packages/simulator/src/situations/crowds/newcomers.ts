// Many honest people at once, from everywhere.
import type { Random } from '../../random.js';
import type { Label } from '../../simulated.js';
import { visit } from '../../scenarios/visit.js';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../time.js';
import type { Act } from '../../timeline.js';
import { addressIn } from '../../world/blocks.js';
import { strangeBrowser } from '../../world/devices.js';
import { personOf } from '../../world/person.js';
import type { Site } from '../../world/site.js';
import { arrive, crowd, newFaces } from './crowd.js';

/** Someone without an account, who may first try the sign-in form, and may then sign up. */
function newcomer(site: Site, random: Random, startMs: number, tries: number, signsUp: boolean): Act[] {
  const person = personOf(site, site.accounts + random.integer(1, 1e6));
  const tunnel = random.chance(0.04) ? site.atlas.pick(random, 'vpn', person.country) : undefined;
  const label: Label = { actor: 'visitor', scenario: 'newcomer' };
  const common = {
    username: person.username,
    ip: addressIn(tunnel ?? person.home.block, random.seed()),
    client: strangeBrowser(random, startMs),
    label,
  };
  let timeMs = startMs;
  const acts = Array.from({ length: tries }, (): Act => {
    timeMs += 4 * SECOND_MS + random.gap(12 * SECOND_MS);
    return { ...common, timeMs, result: 'unknown_user' };
  });
  if (signsUp)
    acts.push({ ...common, timeMs: timeMs + random.between(1, 6) * MINUTE_MS, result: 'success', person });
  return acts;
}

export const pressCoverage = crowd(
  'press-coverage',
  '800 newcomers in three hours take the sign-in form for the sign-up form. Half then sign up.',
  (site, random, beginsMs) => [
    arrive(random, 800, beginsMs, 3 * HOUR_MS, (timeMs) =>
      newcomer(site, random, timeMs, random.pick([1, 1, 1, 2, 3]), random.chance(0.5)),
    ),
  ],
);

export const launchDay = crowd(
  'launch-day',
  '1,500 sign-ups in four hours, while 800 users come back, a third of them on a new device.',
  (site, random, beginsMs) => {
    const next = newFaces(site, random, () => true);
    function comeBack(timeMs: number): Act[] {
      const person = next();
      if (!person) return [];
      const acts = visit(site, person, timeMs, random, { scenario: 'launch', mistypes: 0.25 });
      const client = random.chance(1 / 3) ? strangeBrowser(random, timeMs) : undefined;
      return client ? acts.map((act) => ({ ...act, client })) : acts;
    }
    return [
      arrive(random, 1500, beginsMs, 4 * HOUR_MS, (timeMs) =>
        newcomer(site, random, timeMs, random.chance(0.1) ? 1 : 0, true),
      ),
      arrive(random, 800, beginsMs, 4 * HOUR_MS, comeBack),
    ];
  },
);
