// Many honest people behind one address.
import type { Random } from '../../random.js';
import { visit } from '../../scenarios/visit.js';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../time.js';
import type { Act } from '../../timeline.js';
import { addressIn } from '../../world/blocks.js';
import type { Client } from '../../world/clients.js';
import { COUNTRIES, type Country } from '../../world/countries.js';
import { COMPUTER, strangeBrowser, WORK_LAPTOP } from '../../world/devices.js';
import { OFFICE_SIZE, type Person, personOf } from '../../world/person.js';
import type { Site } from '../../world/site.js';
import { lineAddress } from '../../world/whereabouts.js';
import { arrive, crowd, newFaces } from './crowd.js';

const lineIn = (site: Site, random: Random, country: Country): string =>
  addressIn(site.atlas.home(random, country), random.seed());

const localUsers = (site: Site, random: Random): (() => Person | undefined) =>
  newFaces(
    site,
    random,
    (index) => site.devices.slotsUsed(index).length > 0 && personOf(site, index).country === site.country,
  );

/** An owner's visit on a device that is not theirs. */
function visitOn(
  site: Site,
  random: Random,
  person: Person | undefined,
  timeMs: number,
  ip: string,
  client: Client,
): Act[] {
  if (!person) return [];
  const occasion = {
    scenario: 'shared_computer',
    mistypes: 0.15,
    link: { connection: 'guest', ip },
  } as const;
  return visit(site, person, timeMs, random, occasion).map((act) => ({ ...act, client }));
}

export const conference = crowd(
  'conference',
  '150 users take their own laptops to one venue abroad, and one in five mistypes.',
  (site, random, beginsMs) => {
    const ip = lineIn(site, random, random.pick(COUNTRIES.filter((country) => country !== site.country)));
    const next = newFaces(site, random, (index) => site.devices.slotsUsed(index).includes(COMPUTER));
    const occasion = {
      scenario: 'conference',
      mistypes: 0.2,
      slot: COMPUTER,
      link: { connection: 'travel', ip },
    } as const;
    return [
      arrive(random, 150, beginsMs, HOUR_MS, (timeMs) => {
        const person = next();
        return person ? visit(site, person, timeMs, random, occasion) : [];
      }),
    ];
  },
);

export const classroom = crowd(
  'classroom',
  'Three classes of 30 sign in on a school’s identical computers, for the first time.',
  (site, random, beginsMs) => {
    const ip = lineIn(site, random, site.country);
    const computer = strangeBrowser(random, beginsMs, 'windowsChrome');
    const next = localUsers(site, random);
    return [3, 8, 15].map((minutes, lesson) =>
      arrive(random, 30, beginsMs + 2 * lesson * HOUR_MS, minutes * MINUTE_MS, (timeMs) =>
        visitOn(site, random, next(), timeMs, ip, { ...computer, deviceId: random.token() }),
      ),
    );
  },
);

export const familyTablet = crowd(
  'family-tablet',
  'Ten families of five each share a new tablet on holiday abroad.',
  (site, random, beginsMs) => {
    const next = localUsers(site, random);
    return Array.from({ length: 10 }, () => {
      const ip = lineIn(site, random, random.pick(COUNTRIES));
      const tablet = strangeBrowser(random, beginsMs);
      return arrive(random, 5, beginsMs, 10 * HOUR_MS, (timeMs) =>
        visitOn(site, random, next(), timeMs, ip, tablet),
      );
    });
  },
);

export const directoryOutage = crowd(
  'directory-outage',
  'For ten minutes every login of an office’s staff fails, and they all try again and again.',
  (site, random, beginsMs) => {
    let index = 0;
    return [
      arrive(random, Math.min(OFFICE_SIZE, site.accounts), beginsMs, 5 * MINUTE_MS, (timeMs) => {
        const person = personOf(site, index++);
        if (!person.office) return [];
        const link = { connection: 'office', ip: lineAddress(site, person.office, timeMs) } as const;
        const [first] = visit(site, person, timeMs, random, {
          scenario: 'outage',
          mistypes: 0,
          slot: WORK_LAPTOP,
          link,
        });
        if (!first) return [];
        const failure = { ...first, result: 'bad_password', person, username: person.username } as const;
        return Array.from({ length: random.integer(1, 5) }, (_, at) => ({
          ...failure,
          timeMs: timeMs + at * 15 * SECOND_MS,
        }));
      }),
    ];
  },
);
