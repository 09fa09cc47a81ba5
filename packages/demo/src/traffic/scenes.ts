import { randomUUID } from 'node:crypto';
import type { EventFacts } from '#sdk';
import { createAddressPicker } from '#simulator';
import type { Account } from '../shop/accounts.js';

// All of it is simulated. The addresses lie in real networks, so that they have places; none is ever contacted.

const SAFARI_ON_MAC =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Safari/605.1.15';
const CHROME_ON_WINDOWS =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/141.0.0.0 Safari/537.36';
const FIREFOX_ON_LINUX = 'Mozilla/5.0 (X11; Linux x86_64; rv:143.0) Gecko/20100101 Firefox/143.0';
const BROWSERS = [SAFARI_ON_MAC, CHROME_ON_WINDOWS, FIREFOX_ON_LINUX];
const COUNTRIES = ['DE', 'GB', 'US', 'FR'];

const DAY_MS = 86_400_000;
const HISTORY_DAYS = 7;
const REGULARS = 211;
const VISITS_PER_TYPO = 12;
const ATTEMPTS = 60;
const ATTEMPT_EVERY_MS = 150;

export class Scenes {
  // The regulars are the same at each start, and the intruders are new.
  readonly #pickHome = createAddressPicker(1);
  readonly #pickStranger = createAddressPicker(Date.now());
  readonly #regulars = Array.from({ length: REGULARS }, (_, number): EventFacts => {
    const email = `reader${number}@example.com`;
    const ip = this.#pickHome({ country: COUNTRIES[number % COUNTRIES.length] ?? 'DE', kind: 'isp' });
    const userAgent = BROWSERS[number % BROWSERS.length];
    return {
      userId: `reader-${number}`,
      username: email,
      email,
      ip,
      userAgent,
      deviceId: `simulated-device-${number}`,
    };
  });

  /** A regular signs in, now and then after a typo. The ids follow from the time, so a restart repeats none. */
  visit(turn: number, atMs: number): EventFacts[] {
    const regular = this.#regulars[turn % REGULARS];
    const success: EventFacts = {
      ...regular,
      outcome: 'success',
      id: `simulated-${turn}`,
      time: new Date(atMs),
    };
    if (turn % VISITS_PER_TYPO !== 0) return [success];
    return [
      {
        ...regular,
        outcome: 'failure',
        reason: 'bad_password',
        id: `simulated-typo-${turn}`,
        time: new Date(atMs - 2000),
      },
      success,
    ];
  }

  /** A week of the owner's logins from home, and then a stranger abroad who knows the password. */
  takeover({ id, email }: Account, atMs: number): EventFacts[] {
    const login: EventFacts = {
      outcome: 'success',
      userId: id,
      username: email,
      email,
      name: 'Ada',
      timeZone: 'Europe/Berlin',
    };
    const home = {
      ip: this.#pickHome({ country: 'DE', kind: 'isp' }),
      userAgent: SAFARI_ON_MAC,
      deviceId: randomUUID(),
    };
    const abroad = {
      ip: this.#pickStranger({ country: 'BR', kind: 'isp' }),
      userAgent: CHROME_ON_WINDOWS,
      deviceId: randomUUID(),
    };
    const history = Array.from({ length: HISTORY_DAYS }, (_, day) => ({
      ...login,
      ...home,
      time: new Date(atMs - (HISTORY_DAYS + 1 - day) * DAY_MS),
    }));
    return [...history, { ...login, ...abroad, sessionId: randomUUID(), time: new Date(atMs) }];
  }

  /** One rented server works through a list that leaked elsewhere. Most of its names have no account here. */
  stuffing(untilMs: number): EventFacts[] {
    const bot = { ip: this.#pickStranger({ country: 'US', kind: 'hosting' }), userAgent: CHROME_ON_WINDOWS };
    return Array.from({ length: ATTEMPTS }, (_, attempt): EventFacts => {
      const time = new Date(untilMs - (ATTEMPTS - attempt) * ATTEMPT_EVERY_MS);
      const { userId, username } = this.#regulars[(untilMs + attempt) % REGULARS] ?? {};
      if (attempt === 5)
        return { ...bot, time, outcome: 'success', userId, username, sessionId: randomUUID() };
      if (attempt % 4 === 0)
        return { ...bot, time, outcome: 'failure', reason: 'bad_password', userId, username };
      return {
        ...bot,
        time,
        outcome: 'failure',
        reason: 'unknown_user',
        username: `leaked${untilMs + attempt}@example.net`,
      };
    });
  }
}
