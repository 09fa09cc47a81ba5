// A field that is not believed is not learned. This catches up once it can be, without a mail for it.
import type { Judgement } from '../judgement.js';
import { MAJORITY } from '../parameters/health.js';
import { isTrusted } from '../profile/device-match.js';
import { addDevice, findDevice, touchDevice } from '../profile/devices.js';
import { findHabit, habitKeysOf, learnHabits, listKeys, unlearnHabits } from '../profile/habits.js';
import type { Login } from '../profile/login.js';
import { isFixedLine, isHosted } from '../profile/network-kinds.js';
import type { DeviceRecord, Habit, Profile } from '../profile/profile.js';
import { isPermanent } from './certainty.js';
import type { Clues } from './clues.js';
import { changeTo } from './distrust.js';
import type { ClientField, Health } from './state.js';

/** Whether this is the first usable value of a field that the account has only shown while it was broken. */
function isFirstValue(field: ClientField, { network }: Login, { changes, program }: Clues): boolean {
  if (!changes?.some((change) => change.field === field)) return false;
  return field === 'ip' ? !isHosted(network) && network.cdn === undefined : program === undefined;
}

/** While the fault lasts, a login without it is the odd one out, and is judged in full. */
function isMended({ majorities }: Health, field: ClientField): boolean {
  const majority = field === 'deviceId' ? undefined : majorities[field];
  return !majority?.open || majority.quiet >= MAJORITY.mendedRun;
}

/** An account that has only ever been seen through the site's proxy learned it before that was known. */
export function unlearnProxy({ majorities }: Health, profile: Profile, { network }: Login): void {
  if (!majorities.ip?.open || network.asn === undefined) return;
  const isOtherNetwork = ([key]: Habit): boolean => /^AS\d/.test(key) && key !== `AS${network.asn}`;
  if (profile.habits.some(isOtherNetwork) || isFixedLine(network)) return;
  unlearnHabits(profile, () => true);
  profile.fix = undefined;
}

/** While user ids have a new form, an account that began with it has a past that Porchlight cannot see. */
const hasHiddenPast = ({ lull }: Health, { devices: [first] }: Profile): boolean =>
  lull?.cause === 'new_ids' && first !== undefined && first.firstMs >= lull.sinceMs;

/** The fields whose value is to be learned without being judged: a change that stays, or an account's first. */
export function fieldsToLearn(
  health: Health,
  profile: Profile,
  login: Login,
  clues: Clues,
  distrusted: ClientField[],
): ClientField[] | undefined {
  if (clues.changes && hasHiddenPast(health, profile)) {
    const isAtHome = !isHosted(login.network) && findHabit(profile, login.place?.country) !== undefined;
    return isAtHome ? ['ip', 'userAgent', 'deviceId'] : undefined;
  }
  if (distrusted.length === 0 && !profile.unlearned) return undefined;
  const permanent = health.shifts
    .filter((shift) => isPermanent(shift, login.timeMs) && changeTo(clues, shift)?.vouched)
    .map(({ field }) => field)
    .filter((field) => distrusted.includes(field) && (field !== 'userAgent' || !clues.program));
  const first = (profile.unlearned ?? []).filter(
    (field) => !distrusted.includes(field) && isMended(health, field) && isFirstValue(field, login, clues),
  );
  return permanent.length + first.length > 0 ? [...new Set([...permanent, ...first])] : undefined;
}

function learnUserAgent(profile: Profile, login: Login, record: DeviceRecord): void {
  const isSameDevice =
    record.family === '' || (login.cookie !== undefined && record.cookies?.includes(login.cookie));
  if (isSameDevice) touchDevice(record, login);
  else addDevice(profile, login).logins = 1;
}

/** Call it after a screened login has been judged. `sent` is the login as it was sent. */
export function learnLate(
  profile: Profile,
  sent: Login,
  distrusted: readonly ClientField[],
  toLearn: ClientField[] | undefined,
  judgement: Judgement,
): void {
  const record = judgement.login && findDevice(profile, judgement.login.deviceId);
  const hasPassed = judgement.session === 'active' && judgement.verdict?.action !== 'verify';
  if (!record || !isTrusted(record) || !hasPassed) return;
  if (toLearn?.includes('ip'))
    learnHabits(profile, listKeys(habitKeysOf(sent.network, sent.place)), record.id, sent.timeMs);
  if (toLearn?.includes('userAgent')) learnUserAgent(profile, sent, record);

  const unlearned = new Set(profile.unlearned);
  if (distrusted.includes('ip') && profile.habits.length === 0) unlearned.add('ip');
  if (distrusted.includes('userAgent') && (record.family === '' || record.kind === 'script'))
    unlearned.add('userAgent');
  for (const field of toLearn ?? []) unlearned.delete(field);
  profile.unlearned = unlearned.size > 0 ? [...unlearned] : undefined;
}
