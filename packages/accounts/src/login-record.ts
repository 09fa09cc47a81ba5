import { idOfAccount } from '#events';
import { placeLabel } from '#fingerprint';
import type { NewActivity, StoredLogin } from '#store';

/** What leaves Porchlight of a login, in a search's export and on the topic of verdicts. */
export type LoginRecord = Omit<StoredLogin, 'sessionId' | 'points' | 'actionBeforeRules'>;

/** A login that was just judged, as the search will find it. `user` is the event's own, if it has one. */
export function loginRecordOf(activity: NewActivity, user: string | undefined): LoginRecord {
  const { id, type, timeMs, verdict, place, rules } = activity;
  const { account = null, outcome = null, reason = null, actor = null, decidingRule = null } = activity;
  const { ip = null, asn = null, networkOwner = null, networkKind = null, userAgent = null } = activity;
  const { deviceId = null, deviceLabel = null, deviceKnown = null, cookie = null } = activity;
  const { action = null, risk = null, reasons = null } = verdict ?? {};
  const { country = null, city = null } = place ?? {};
  return {
    ...{ id, type, time: new Date(timeMs), outcome, reason, actor },
    ...{ account, user: account && (idOfAccount(account) ?? user ?? null) },
    ...{ ip, asn, networkOwner, networkKind, country, city },
    ...{ userAgent, deviceId, deviceLabel, deviceKnown, cookie },
    ...{ action, risk, reasons, rules: rules?.length ? [...rules] : null, decidingRule },
  };
}

/** An item of `GET /v1/logins`. */
export function loginJsonOf(login: LoginRecord) {
  const { id, time, type, user, outcome, reason, ip, country, city, userAgent, action, risk } = login;
  return {
    ...{ id, time: time.toISOString(), type, user, outcome, reason, ip },
    network: { asn: login.asn, name: login.networkOwner, kind: login.networkKind },
    location: country ? { country, label: placeLabel({ country, city: city ?? undefined }, 'en') } : null,
    device: { id: login.deviceId, cookie: login.cookie, label: login.deviceLabel, known: login.deviceKnown },
    ...{ userAgent, action, risk, reasons: login.reasons ?? [], rules: login.rules ?? [] },
  };
}
