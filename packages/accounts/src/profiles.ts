import {
  type AddressedNotice,
  detectionSettingsOf,
  type ListedDevice,
  type Profile,
  profileExpiryMs,
  type Sighting,
} from '#detection';
import { type AccountKey, idOfAccount } from '#events';
import { placeLabel } from '#fingerprint';
import type { Settings } from '#runtime';
import type { OutboxEntry } from '#store';

/** How long to keep a profile after a change. */
export function profileKeepMs(settings: Settings): (profile: Profile) => number {
  const detection = detectionSettingsOf(settings);
  return (profile) => profileExpiryMs(profile, detection);
}

/** What the user calls the account. */
export const accountName = (profile: Profile): string =>
  profile.username ?? profile.contact?.email ?? profile.user ?? '';

/** What apps and operators call the account: its id or normalised username. Undefined for an unknown name. */
export const userOf = (account: AccountKey, profile: Profile | undefined): string | undefined =>
  profile?.user ?? idOfAccount(account);

/** Turns notices into outbox rows. One without an email address cannot be sent, and is left out. */
export function noticeEntries(
  app: string,
  account: AccountKey,
  profile: Profile,
  notices: AddressedNotice[],
): OutboxEntry[] {
  return notices
    .filter(({ to }) => to.email !== undefined)
    .map((notice) => ({
      app,
      account,
      message: { kind: 'notice', accountName: accountName(profile), ...notice },
    }));
}

/** A device and where it last was, as the security log and mail describe it. */
export const deviceSighting = (device: ListedDevice | undefined): Omit<Sighting, 'timeMs'> => ({
  deviceLabel: device?.label ?? '',
  ip: device?.lastIp,
  place: device?.lastPlace && { ...device.lastPlace, label: placeLabel(device.lastPlace, 'en') },
});
