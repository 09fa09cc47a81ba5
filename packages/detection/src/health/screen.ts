// Takes out of an event what cannot be believed, so that it is neither judged nor learned.
import { foldName } from '#events';
import type { Device, EnrichedEvent } from '#fingerprint';
import type { JudgeContext } from '../judgement.js';
import { merged } from '../merged.js';
import { hasNetwork, type Login } from '../profile/login.js';
import { isRoaming } from '../profile/network-kinds.js';
import { newProfile, type Profile } from '../profile/profile.js';
import { hashOf } from '../stats/hash.js';
import { type Clues, familyValue, networkValues, readClues } from './clues.js';
import { distrustedFields, isAllBelieved } from './distrust.js';
import { fieldsToLearn } from './learn-late.js';
import { findSharedId } from './shared-ids.js';
import { type ClientField, type Health, newHealth } from './state.js';

export interface Screened<Event> {
  /** The event to judge. It is the same object where all of it can be believed. */
  event: (Event | Login) & Pick<Login, 'distrusted'>;
  clues?: Clues;
  /** Fields that are not judged, but are to be learned if the login passes. */
  toLearn?: ClientField[];
}

const NO_HEALTH = newHealth();
const NO_PROFILE = newProfile();

/** Only a carrier's address still tells what kind of device it is. */
const unknownDevice = ({ network }: Login): Device => ({
  label: 'Unknown device',
  family: '',
  kind: isRoaming(network) ? 'mobile' : 'unknown',
});

function without(login: Login, distrusted: ClientField[]): Login {
  const screened = merged(login, { distrusted });
  if (distrusted.includes('ip')) {
    // A private address already stands for many people: it has no place, teaches nothing and is never acted on.
    const { ip, source, block } = login.network;
    screened.network = { ip, source, block, kind: 'private' };
    screened.place = undefined;
  }
  if (distrusted.includes('userAgent')) screened.device = unknownDevice(screened);
  return screened;
}

/** An id that everyone has is no account. */
export function hasSharedUserId(health: Health | undefined, { account, outcome }: EnrichedEvent): boolean {
  if (!health || health.sharedIds.length === 0 || account === undefined) return false;
  const shared = findSharedId(health, 'userId', hashOf(account));
  return shared !== undefined && (shared.active === true || outcome === 'failure');
}

export function screen<Event extends EnrichedEvent>(
  given: Health | undefined,
  stored: Profile | undefined,
  sent: Event,
): Screened<Event> {
  if (!hasNetwork(sent) || sent.actor !== undefined) return { event: sent };
  const health = given ?? NO_HEALTH;
  const profile = stored ?? NO_PROFILE;
  let login: Login = sent;
  const cookie = health.sharedIds.length > 0 && sent.cookie !== undefined ? hashOf(sent.cookie) : undefined;
  const hasSharedCookie = findSharedId(health, 'deviceId', cookie) !== undefined;
  if (hasSharedCookie) login = { ...login, cookie: undefined };
  const clues = readClues(profile, login, health);
  if (hasSharedCookie) clues.newCookie = cookie;
  if (sent.account !== undefined && hasSharedUserId(health, sent)) {
    clues.sharedUser = hashOf(sent.account);
    clues.newName = hashOf(foldName(sent.username ?? ''));
    login = { ...login, account: undefined, user: undefined };
  }

  if (isAllBelieved(health, clues) && !profile.unlearned && !health.lull?.cause)
    return { event: login, clues };

  const { network, place, device } = sent;
  const values = (): string[] => [
    network.block,
    ...networkValues(network.asn, place?.country),
    familyValue(device.family),
  ];
  const distrusted = distrustedFields(health, clues, { values });
  const toLearn = fieldsToLearn(health, profile, login, clues, distrusted);
  if (toLearn) distrusted.push(...toLearn.filter((field) => !distrusted.includes(field)));
  return { event: distrusted.length > 0 ? without(login, distrusted) : login, clues, toLearn };
}

/** What others did from an address that is not the client's own says nothing about the client. */
export const screenContext = (
  context: JudgeContext,
  { distrusted }: Pick<Login, 'distrusted'>,
): JudgeContext => (distrusted?.includes('ip') ? { ...context, source: undefined } : context);
