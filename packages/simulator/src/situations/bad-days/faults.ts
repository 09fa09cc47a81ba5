import { derive, Random } from '../../random.js';
import type { SimulatedEvent } from '../../simulated.js';
import { addressIn } from '../../world/blocks.js';
import type { Distortion, Stage } from '../situation.js';

/** Only a share of the requests meets the fault. The share may depend on the time. */
export const partly =
  (random: Random, shareAt: (timeMs: number) => number, fault: Distortion): Distortion =>
  (event, label, timeMs) =>
    random.chance(shareAt(timeMs)) ? fault(event, label, timeMs) : event;

/** The same number from 0 to 1 each time for the same text. */
export const fractionOf = (text: string): number =>
  new Random(Array.from(text).reduce((seed, letter) => derive(seed, letter.charCodeAt(0)), 0)).fraction();

/** Addresses in the site's country, on as many networks as chance gives. */
export function addressesOf({ site, dice }: Stage, kind: 'hosting' | 'isp', count: number): string[] {
  const random = dice();
  return Array.from({ length: count }, () =>
    addressIn(
      site.atlas.pick(random, kind, site.country) ?? site.atlas.home(random, site.country),
      random.seed(),
    ),
  );
}

/** The app reports one of these in place of the client's address. */
export function behind(stage: Stage, proxies: readonly string[]): Distortion {
  const random = stage.dice();
  return (event) => ({ ...event, ip: random.pick(proxies) });
}

export const withUserAgent = (event: SimulatedEvent, userAgent: string): SimulatedEvent => ({
  ...event,
  userAgent,
  clientHints: undefined,
});
