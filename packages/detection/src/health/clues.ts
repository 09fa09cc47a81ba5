// What one login says about the site's events. It is read from the event as it was sent.
import { foldName } from '#events';
import type { Device, Network } from '#fingerprint';
import { asnKey } from '../asn-key.js';
import { WITNESS } from '../parameters/health.js';
import { isTrusted, keepsCookie } from '../profile/device-match.js';
import { findHabit, knowsAnyCountry } from '../profile/habits.js';
import type { Login } from '../profile/login.js';
import { isFixedLine, isTunnel } from '../profile/network-kinds.js';
import type { DeviceRecord, Profile } from '../profile/profile.js';
import { hashOf } from '../stats/hash.js';
import { hasBrokenAddresses } from './certainty.js';
import type { Change, Health, ValueKind } from './state.js';

/** It travels to the attack stage as JSON, so its names are fixed. */
export interface Clues {
  /** Set for an established account. Accounts that began on one prefix count as one. */
  witness?: number;
  /** The account has not signed in for a while, so this login is no mere repeat. */
  fresh?: true;
  changes?: Change[];
  /** Its cookie is from before all cookies were replaced. */
  outdated?: true;
  /** An address or a user agent that would be a fault if every login had it, with an example. */
  proxy?: [value: string, example: string];
  program?: [value: string, example: string];
  noEmail?: true;
  /** Hashes: a cookie that is new to the account, and a name that is. */
  newCookie?: number;
  newName?: number;
  /** The hash of a user id that is known to be everyone's. The signal then names no account. */
  sharedUser?: number;
}

export const PRIVATE = 'private';
export const LOST_COOKIE = 'lost';
export const NO_USER_AGENT = 'none';
/** Stands for whatever a user agent changes to. A fault such as truncation gives each browser another. */
export const ANY_USER_AGENT = 'any';
export const CDN = 'cdn';

/** Which of the account's trusted devices a login resembles. */
interface Resemblance {
  byCookie: DeviceRecord | undefined;
  byFamily: DeviceRecord | undefined;
  usesCookies: boolean;
  first: DeviceRecord | undefined;
  lastMs: number;
}

function resemble({ devices }: Profile, { cookie, device }: Login): Resemblance {
  const found: Resemblance = {
    byCookie: undefined,
    byFamily: undefined,
    usesCookies: false,
    first: undefined,
    lastMs: -Infinity,
  };
  for (const record of devices) {
    if (!isTrusted(record)) continue;
    found.first ??= record;
    found.lastMs = Math.max(found.lastMs, record.lastMs);
    if (record.cookies) found.usesCookies = true;
    if (cookie !== undefined && record.cookies?.includes(cookie)) found.byCookie = record;
    if (record.family === device.family && record.lastMs > (found.byFamily?.lastMs ?? -Infinity))
      found.byFamily = record;
  }
  return found;
}

const isProgram = ({ kind }: Device): boolean => kind === 'script' || kind === 'unknown';

export const familyValue = (family: string | undefined): string => family || NO_USER_AGENT;

/** A server's network is one value wherever it is. A provider's changes with the country that the address data gives. */
export const networkValues = (asn: number | undefined, country: string | undefined): [string, string] => [
  asnKey(asn),
  `${asnKey(asn)} ${country}`,
];

const describe = ({ ip, cdn, owner, kind }: Network): string =>
  kind !== 'private' && (cdn ?? owner) ? `${ip} (${cdn ?? owner})` : ip;

function kindOf(network: Network): ValueKind {
  if (network.cdn !== undefined || network.kind === 'hosting' || network.kind === 'relay') return 'server';
  return isTunnel(network) ? 'tunnel' : 'ordinary';
}

export function proxyValue(network: Network): string | undefined {
  if (network.kind === 'private') return PRIVATE;
  if (network.cdn !== undefined) return CDN;
  return isTunnel(network) && network.asn !== undefined ? asnKey(network.asn) : undefined;
}

interface Move {
  /** The network if it is new to the account, else the prefix if that is. */
  value?: string;
  /** The account has used the network. */
  known: boolean;
  /** An ordinary line in a country of the account's. */
  domestic?: boolean;
}

function moveOf(profile: Profile, { network, place }: Login): Move {
  if (network.kind === 'private') return { known: false };
  if (network.trusted || findHabit(profile, network.block)) return { known: true };
  if (network.asn === undefined) return { value: network.block, known: false };
  const [anywhere, inCountry] = networkValues(network.asn, place?.country);
  const known = findHabit(profile, anywhere) !== undefined;
  if (kindOf(network) !== 'ordinary') return { value: known ? undefined : anywhere, known };
  const isAbroad = place !== undefined && !findHabit(profile, place.country) && knowsAnyCountry(profile);
  if (!known || isAbroad) return { value: inCountry, known: false, domestic: !isAbroad };
  return { value: isFixedLine(network) ? network.block : undefined, known };
}

/** The login's browser, if the account has a device of the same system and form. Families are `browser/system/form`. */
function renamedBrowser({ devices }: Profile, { family }: Device): string | undefined {
  const slash = family.indexOf('/');
  const isAlike = (record: DeviceRecord): boolean =>
    isTrusted(record) && record.family.endsWith(family.slice(slash));
  return slash > 0 && devices.some(isAlike) ? family.slice(0, slash) : undefined;
}

function addChanges(clues: Clues, profile: Profile, login: Login, like: Resemblance, health: Health): void {
  const { byCookie, byFamily, usesCookies } = like;
  const { network, device, cookie } = login;
  const move = moveOf(profile, login);
  // Most logins bring nothing new.
  if (move.value === undefined && byFamily && byFamily === (usesCookies ? byCookie : byFamily)) return;
  const blind = isProgram(device) || undefined;
  const add = (change: Change): unknown => (clues.changes ??= []).push(change);

  if (move.value !== undefined) {
    // A faulty proxy may drop cookies too. People who move to an ordinary line take theirs along.
    const mayBeCopy = byFamily !== undefined && keepsCookie(byFamily) && kindOf(network) === 'ordinary';
    const vouched = byCookie !== undefined || (byFamily !== undefined && !blind && !mayBeCopy);
    add({
      field: 'ip',
      value: move.value,
      kind: kindOf(network),
      example: describe(network),
      prefix: hashOf(network.block),
      vouched,
      excusable: vouched || undefined,
      far: (!move.known && !move.domestic) || undefined,
      blind,
    });
  }
  const hasNoPlace = network.kind === 'private' || hasBrokenAddresses(health);
  if (byCookie ? byCookie.family !== device.family : !byFamily) {
    const change: Change = {
      field: 'userAgent',
      value: familyValue(device.family),
      kind: blind ? 'server' : 'ordinary',
      example: device.label,
      vouched: byCookie !== undefined || move.known,
      // Anyone can get an address on the owner's provider.
      excusable: byCookie !== undefined || (move.known && move.value === undefined) || undefined,
      blind: hasNoPlace || blind,
    };
    // An intruder would rather guess the owner's browser than stage a new one, so a browser needs only her network.
    add(blind || !change.vouched ? change : { ...change, excusable: true });
    add({ ...change, value: ANY_USER_AGENT, kind: 'ordinary' });
    // A release renames one browser on all systems. A login from far away stands out anyway, and says nothing of that.
    const browser = move.known || move.domestic ? renamedBrowser(profile, device) : undefined;
    if (browser !== undefined && !blind)
      add({ ...change, value: `as ${browser}`, excusable: change.vouched || undefined });
  }
  if (byCookie || !(byFamily ? byFamily.cookies : usesCookies && (cookie === undefined || blind))) return;
  if (byFamily && byFamily.lastMs < (health.cookiesResetAtMs ?? -Infinity) && cookie !== undefined) {
    clues.outdated = true;
    return;
  }
  add({
    field: 'deviceId',
    value: LOST_COOKIE,
    kind: 'ordinary',
    example: cookie === undefined ? 'none' : 'a new one',
    vouched: move.known,
    blind: hasNoPlace || blind,
    // A missing cookie is what most intruders look like, so it takes the device's own past to excuse one.
    excusable: (byFamily?.cookies?.length ?? 0) > 1 || undefined,
  });
}

function witnessOf(profile: Profile, login: Login, first: DeviceRecord | undefined): number | undefined {
  if (!first || profile.logins < WITNESS.minLogins || login.timeMs - first.firstMs < WITNESS.minAgeMs)
    return undefined;
  return hashOf(findHabit(profile, first.firstBlock) ? first.firstBlock : first.id);
}

/** Call it before the login is judged, since that changes the profile. */
export function readClues(profile: Profile, login: Login, health: Health): Clues {
  const { network, device, cookie, username } = login;
  const like = resemble(profile, login);
  const clues: Clues = {
    witness: witnessOf(profile, login, like.first),
    fresh: Math.abs(login.timeMs - like.lastMs) >= WITNESS.everyMs || undefined,
    changes: undefined,
    outdated: undefined,
    proxy: undefined,
    program: undefined,
    noEmail: undefined,
    newCookie: undefined,
    newName: undefined,
    sharedUser: undefined,
  };
  if (like.first) addChanges(clues, profile, login, like, health);
  const proxy = proxyValue(network);
  if (proxy !== undefined) clues.proxy = [proxy, describe(network)];
  if (isProgram(device)) clues.program = [familyValue(device.family), device.label];
  if (login.outcome !== 'success') return clues;

  if ((login.contact?.email ?? profile.contact?.email) === undefined) clues.noEmail = true;
  if (cookie !== undefined && !like.byCookie) clues.newCookie = hashOf(cookie);
  if (username !== undefined && profile.username !== undefined && username !== profile.username)
    clues.newName = hashOf(foldName(username));
  return clues;
}
