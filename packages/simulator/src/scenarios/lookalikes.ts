// Honest traffic that looks like an attack to a rule that counts failures.
import type { Random } from '../random.js';
import type { Label } from '../simulated.js';
import { DAY_MS, HOUR_MS, localTime, MINUTE_MS, nextLocalHour } from '../time.js';
import type { Script } from '../timeline.js';
import { COMPUTER, deviceOf, PHONE, WORK_LAPTOP } from '../world/devices.js';
import { OFFICE_EVERY, OFFICE_SIZE, personOf } from '../world/person.js';
import type { Site } from '../world/site.js';
import { carrierAddress, lineAddress, tripAddress } from '../world/whereabouts.js';
import { activeAccount, anyAccount, arrivals, findPerson } from './everyday.js';
import { visit } from './visit.js';

const STALE_PHONES_PER_ACCOUNT_DAY = 1 / 20_000;

/** Ten times the traffic for three hours. It brings back people who have not been here for months. */
export const sale = (site: Site, random: Random, fromMs: number): Script =>
  arrivals(site, random, {
    scenario: 'sale',
    fromMs,
    untilMs: fromMs + 3 * HOUR_MS,
    volume: 9,
    mistypes: 0.3,
    account: () => (random.chance(0.5) ? anyAccount(site, random) : activeAccount(site, random)),
  });

function* staffArriving(site: Site, random: Random, firstIndex: number, opensAtMs: number): Script {
  let next = opensAtMs;
  for (let index = firstIndex; index < Math.min(firstIndex + OFFICE_SIZE, site.accounts); index++) {
    const timeMs = (next += random.gap((30 * MINUTE_MS) / OFFICE_SIZE));
    const person = personOf(site, index);
    if (!person.office || timeMs < person.joinedAtMs || tripAddress(site, person, timeMs)) continue;
    const link = { connection: 'office', ip: lineAddress(site, person.office, timeMs) } as const;
    const occasion = { scenario: 'monday_office', mistypes: 0.2, slot: WORK_LAPTOP, link };
    yield { timeMs, start: () => visit(site, person, timeMs, random, occasion) };
  }
}

/** Each company's staff sign in from one address within half an hour. */
export function* mondayMornings(site: Site, random: Random): Script {
  const { utcOffsetHours } = site.country;
  const officeStep = OFFICE_SIZE * OFFICE_EVERY;
  const offices = Math.ceil(site.accounts / officeStep);
  for (let dayMs = nextLocalHour(site.startMs, utcOffsetHours, 8); dayMs < site.endMs; dayMs += DAY_MS) {
    if (localTime(dayMs, utcOffsetHours).weekday !== 0) continue;
    for (let office = 0; office < offices; office++) {
      const timeMs = dayMs + ((office + random.fraction()) / offices) * 1.5 * HOUR_MS;
      yield { timeMs, start: () => staffArriving(site, random, office * officeStep, timeMs) };
    }
  }
}

function* stalePhone(site: Site, random: Random, changedAtMs: number): Script {
  const person = findPerson(site, random, (index) => site.devices.slotsUsed(index).includes(PHONE));
  if (!person) return;
  const { username } = person;
  const label: Label = { actor: 'owner', scenario: 'stale_password', connection: 'home' };
  const homeIp = lineAddress(site, person.home, changedAtMs);
  const computer = deviceOf(site, person, COMPUTER, changedAtMs).client;
  yield {
    timeMs: changedAtMs,
    result: 'password_changed',
    person,
    username,
    ip: homeIp,
    client: computer,
    label,
  };

  const { client } = deviceOf(site, person, PHONE, changedAtMs);
  const everyMs = random.pick([1, 2, 5, 15]) * MINUTE_MS;
  const noticedAtMs = changedAtMs + random.between(2, 8) * HOUR_MS;
  const leavesHomeAtMs = random.between(changedAtMs, 2 * noticedAtMs - changedAtMs);
  for (
    let timeMs = changedAtMs + everyMs;
    timeMs < noticedAtMs + everyMs;
    timeMs += everyMs * random.between(1, 1.05)
  ) {
    const isOut = timeMs > leavesHomeAtMs;
    yield {
      timeMs,
      result: timeMs < noticedAtMs ? 'bad_password' : 'success',
      person,
      username,
      ip: isOut ? carrierAddress(site, person, timeMs) : homeIp,
      client,
      label: isOut ? { ...label, connection: 'mobile' } : label,
    };
    if (timeMs >= noticedAtMs) return;
  }
}

/** Owners change their password on one device, and their phone goes on trying the old one for hours. */
export function* stalePhones(site: Site, random: Random): Script {
  const spanMs = site.endMs - site.startMs;
  const count = Math.round(site.accounts * site.days * STALE_PHONES_PER_ACCOUNT_DAY);
  for (let phone = 0; phone < count; phone++) {
    const timeMs = site.startMs + ((phone + random.fraction()) / count) * spanMs;
    yield { timeMs, start: () => stalePhone(site, random, timeMs) };
  }
}
