import { type AddressedNotice, detectionSettingsOf, type Profile, profileExpiryMs } from '#detection';
import { type AccountKey, idOfAccount } from '#events';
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
