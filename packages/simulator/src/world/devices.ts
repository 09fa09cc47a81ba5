import { derive, Random } from '../random.js';
import { DAY_MS } from '../time.js';
import { BROWSERS, COMPUTERS, PHONES, SOFTWARE, type Client, type SoftwareName } from './clients.js';
import type { Person } from './person.js';
import type { Site } from './site.js';

export const PHONE = 0;
export const COMPUTER = 1;
export const WORK_LAPTOP = 2;
/** A second browser or an old machine, used now and then. */
export const SPARE = 3;
const SLOTS = [PHONE, COMPUTER, WORK_LAPTOP, SPARE];

const PHONE_LIFE_MS = 900 * DAY_MS;
const COMPUTER_LIFE_MS = 1500 * DAY_MS;
// With the browsers that never keep a cookie, 1% of logins come without the old one.
const CLEARS_COOKIE = 0.008;
const KEEPS_NO_COOKIE = 0.004;

/** The only things that the simulation remembers about each account, at three bytes a device. */
export class DeviceMemory {
  private readonly lastGeneration: Uint8Array;
  private readonly clearings: Uint16Array;

  constructor(accounts: number) {
    this.lastGeneration = new Uint8Array(accounts * SLOTS.length);
    this.clearings = new Uint16Array(accounts * SLOTS.length);
  }

  hasUsed(account: number, { owned }: Client): boolean {
    return (
      owned !== undefined && this.lastGeneration[account * SLOTS.length + owned.slot] === owned.generation
    );
  }

  noteUse(account: number, { owned }: Client): void {
    if (owned) this.lastGeneration[account * SLOTS.length + owned.slot] = owned.generation;
  }

  slotsUsed(account: number): number[] {
    return SLOTS.filter((slot) => this.lastGeneration[account * SLOTS.length + slot] !== 0);
  }

  /** Counts up each time that the cookie is cleared. */
  cookieNumber(account: number, slot: number, cleared: boolean): number {
    const at = account * SLOTS.length + slot;
    return (this.clearings[at] = (this.clearings[at] ?? 0) + Number(cleared));
  }
}

export interface OwnedDevice {
  software: SoftwareName;
  client: Client;
  cookieCleared: boolean;
}

/** Most browsers update within days. A few are months behind. */
const updateLagMs = (random: Random): number =>
  (random.chance(0.1) ? random.between(30, 300) : random.gap(5)) * DAY_MS;

/** A person's device as it is at that time. With `dice` it is being used, and may have lost its cookie. */
export function deviceOf(
  site: Site,
  person: Person,
  slot: number,
  timeMs: number,
  dice?: Random,
): OwnedDevice {
  const owner = slot === COMPUTER ? person.computerOwner : person.index;
  const habit = new Random(derive(derive(site.seed + 3, owner), slot));
  const choices = slot === PHONE ? PHONES : slot === SPARE ? BROWSERS : COMPUTERS;
  const lifeMs = slot === PHONE ? PHONE_LIFE_MS : COMPUTER_LIFE_MS;
  const generation = 1 + (Math.floor(timeMs / lifeMs + habit.fraction()) % 255);
  const usual = habit.weighted(choices);

  const device = new Random(derive(habit.seed(), generation));
  // People mostly replace a device with its like.
  const software = device.chance(0.8) ? usual : device.weighted(choices);
  const client: Client = SOFTWARE[software](timeMs - updateLagMs(device), device.seed());
  const keepsNoCookie = device.chance(KEEPS_NO_COOKIE);
  const cookieCleared =
    dice !== undefined && !software.endsWith('App') && (keepsNoCookie || dice.chance(CLEARS_COOKIE));
  client.deviceId = new Random(
    derive(device.seed(), site.devices.cookieNumber(owner, slot, cookieCleared)),
  ).token();
  client.owned = { slot, generation };
  return { software, client, cookieCleared };
}

/** An ordinary browser that the site has never seen. */
export function strangeBrowser(random: Random, timeMs: number, software = random.weighted(BROWSERS)): Client {
  return { ...SOFTWARE[software](timeMs - updateLagMs(random), random.seed()), deviceId: random.token() };
}
