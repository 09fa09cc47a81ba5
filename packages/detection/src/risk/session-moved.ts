// Tells a session whose cookie was copied from one whose owner has moved.
import type { Sighting } from '../notice.js';
import { SESSION } from '../parameters/risk.js';
import { isFamiliarPlace } from '../profile/compare.js';
import { isSameBrowser } from '../profile/desktop-mode.js';
import { habitStrength } from '../profile/habits.js';
import { isHandheld, lacks, sightingOf } from '../profile/login.js';
import { isHosted, isRoaming } from '../profile/network-kinds.js';
import { positionOf, travelBetween } from '../profile/position.js';
import type { Position } from '../profile/profile.js';
import { type Features, isImpossible } from './features.js';
import type { NeededField } from './rule.js';

/** A session's browser, and where it was last used. It is stored with the session. */
export interface SessionTrail {
  family: string;
  /** The browser from before a move that the owner was asked about. */
  formerFamily?: string | undefined;
  position?: Position | undefined;
  asn?: number | undefined;
  ipv6?: true | undefined;
  /** `roaming` is a carrier, a relay or the owner's usual VPN, and may be anywhere. `tunnel` is any other VPN. */
  via?: 'roaming' | 'tunnel' | undefined;
  /** The last request, if the account does not know its place. Without it, the place is the login's or a known one. */
  unfamiliar?: Sighting & { block: string };
  country?: string | undefined;
  /** When it lately went from one far place to another. */
  switchesMs?: number[];
  /** It was found to have moved, and its owner was asked. */
  moved?: true;
}

/** Many carriers pass for home lines. Their addresses are placed vaguely, and a phone seldom gets the same prefix again. */
function mayBeCarrier({ login, profile, keys, newCountry }: Features): boolean {
  const { place, timeMs } = login;
  if (!isHandheld(login) || newCountry) return false;
  const isVague = place?.city === undefined || (place.point?.radiusKm ?? Infinity) >= SESSION.vagueRadiusKm;
  return isVague && habitStrength(profile, keys.prefix, timeMs) < SESSION.homeLogins;
}

function viaOf(features: Features): SessionTrail['via'] {
  const { login, profile, keys } = features;
  if (isRoaming(login.network) || login.network.trusted) return 'roaming';
  if (isHosted(login.network))
    return habitStrength(profile, keys.hosting, login.timeMs) > 0 ? 'roaming' : 'tunnel';
  return mayBeCarrier(features) ? 'roaming' : undefined;
}

export function sessionTrailOf(features: Features): SessionTrail {
  const { login } = features;
  return {
    family: login.device.family,
    position: positionOf(login),
    asn: login.network.asn,
    ipv6: login.network.block.includes(':') || undefined,
    via: viaOf(features),
    country: login.place?.country,
  };
}

/** Whether the session has gone further than anyone could, between places that are not both the account's own. */
function isFarSwitch(features: Features, last: SessionTrail, now: SessionTrail): boolean {
  if (isFamiliarPlace(features.where) && !last.unfamiliar) return false;
  if (last.via === 'roaming' || now.via === 'roaming') return false;
  // A phone swaps Wi-Fi for its carrier, and a home line IPv4 for IPv6. The two may be placed anywhere in the country.
  if (last.country === now.country && isHandheld(features.login)) return false;
  if (last.asn === now.asn && last.ipv6 !== now.ipv6) return false;
  return isImpossible(travelBetween(last.position, now.position));
}

/** The trail after a request. */
export function extendTrail(features: Features, last: SessionTrail): SessionTrail {
  const { login } = features;
  const trail: SessionTrail = {
    ...sessionTrailOf(features),
    family: last.family || login.device.family,
    formerFamily: last.formerFamily,
  };
  if (!isFamiliarPlace(features.where))
    trail.unfamiliar = { ...sightingOf(login), block: login.network.block };
  const switchesMs = (last.switchesMs ?? []).filter(
    (atMs) => Math.abs(login.timeMs - atMs) < SESSION.switchesWithinMs,
  );
  if (isFarSwitch(features, last, trail)) switchesMs.push(login.timeMs);
  if (switchesMs.length > 0) trail.switchesMs = switchesMs.slice(-SESSION.switches);
  return trail;
}

interface Sign {
  name: 'browser' | 'cookie' | 'place';
  needs: readonly NeededField[];
  applies(features: Features, last: SessionTrail, now: SessionTrail): boolean;
}

/** A site's own app hands its session to a web view on the same system. */
function isAppAndWebView(one: string, other: string): boolean {
  const isApp = one.startsWith('App ') !== other.startsWith('App ');
  return isApp && one.split('/')[1] === other.split('/')[1];
}

const SIGNS: readonly Sign[] = [
  {
    name: 'browser',
    needs: ['userAgent'],
    applies: ({ login: { device } }, { family, formerFamily }) =>
      device.family !== formerFamily &&
      !isSameBrowser(family, device.family) &&
      !isAppAndWebView(family, device.family),
  },
  {
    // The session's cookie was copied without the device's, so the app gave the thief a new one.
    name: 'cookie',
    needs: ['deviceId', 'ip'],
    applies: ({ login, device, where, context }, _last, now) =>
      device === 'missing_cookie' &&
      where === 'new' &&
      now.via !== 'roaming' &&
      login.cookie !== undefined &&
      login.cookie !== context.session?.login?.cookie,
  },
  {
    name: 'place',
    needs: ['ip'],
    applies(features, last, now) {
      if (!isFarSwitch(features, last, now)) return false;
      if ((now.switchesMs?.length ?? 0) >= SESSION.switches) return true;
      // One jump is what a VPN being switched on or off looks like.
      if (last.via !== undefined || now.via !== undefined) return false;
      const km = travelBetween(last.position, now.position)?.km ?? 0;
      return last.country !== now.country || km > SESSION.minKmAtHome;
    },
  },
];

/** What shows that a request was not made by the client that the session belongs to. */
export const signOfTheft = (
  features: Features,
  last: SessionTrail,
  now: SessionTrail,
): Sign['name'] | undefined =>
  SIGNS.find((sign) => !lacks(features.login, ...sign.needs) && sign.applies(features, last, now))?.name;
