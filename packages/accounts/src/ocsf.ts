// Logins as OCSF's Authentication events, with its Security Control profile for the verdict.
import type { Action } from '#detection';
import { idOfAccount } from '#events';
import { VERSION } from '#runtime';
import type { LoginRecord } from './login-record.js';

const OCSF_VERSION = '1.6.0';

const AUTHENTICATION = 3002;
const OTHER = 99;

/** Each of OCSF's ids has a sibling that spells it out. */
const pair = (name: string, id: number, caption: string): object => ({ [`${name}_id`]: id, [name]: caption });

const CONTROL: Record<Action, object> = {
  allow: {
    ...pair('severity', 1, 'Informational'),
    ...pair('action', 1, 'Allowed'),
    ...pair('disposition', 1, 'Allowed'),
  },
  challenge: {
    ...pair('severity', 2, 'Low'),
    ...pair('action', OTHER, 'Challenge'),
    ...pair('disposition', 23, 'Challenge'),
  },
  verify: {
    ...pair('severity', 3, 'Medium'),
    ...pair('action', 3, 'Observed'),
    ...pair('disposition', 19, 'Alert'),
    is_alert: true,
  },
  block: {
    ...pair('severity', 4, 'High'),
    ...pair('action', 2, 'Denied'),
    ...pair('disposition', 2, 'Blocked'),
    is_alert: true,
  },
};

function activityOf({ type }: LoginRecord): [id: number, name: string] {
  if (type === 'login' || type === 'refusal') return [1, 'Logon'];
  return type === 'logout' ? [2, 'Logoff'] : [OTHER, type];
}

function statusOf({ outcome }: LoginRecord): object {
  if (outcome === null) return pair('status', 0, 'Unknown');
  return outcome === 'success' ? pair('status', 1, 'Success') : pair('status', 2, 'Failure');
}

/** A name that matches no account may be a password, so only its keyed hash is given. OCSF demands some user. */
function userOf({ account, user }: LoginRecord): object {
  if (account === null) return { name: 'unknown', type_id: 0 };
  const id = idOfAccount(account);
  return id === undefined ? { uid: account, name: user } : { uid: id };
}

const sourceOf = ({ ip, country, city, asn, networkOwner }: LoginRecord): object | null =>
  ip === null
    ? null
    : {
        ip,
        location: country === null ? null : { country, city },
        autonomous_system: (asn ?? networkOwner) === null ? null : { number: asn, name: networkOwner },
      };

/** One line of JSON. OCSF has no nulls, so what is unknown is left out. */
export function ocsfLineOf(app: string, login: LoginRecord): string {
  const [activityId, activityName] = activityOf(login);
  const event = {
    category_uid: 3,
    category_name: 'Identity & Access Management',
    class_uid: AUTHENTICATION,
    class_name: 'Authentication',
    activity_id: activityId,
    activity_name: activityName,
    type_uid: AUTHENTICATION * 100 + activityId,
    time: login.time.getTime(),
    metadata: {
      version: OCSF_VERSION,
      uid: login.id,
      event_code: login.type,
      profiles: ['security_control'],
      product: { name: 'Porchlight', vendor_name: 'Porchlight', version: VERSION },
    },
    service: { name: app },
    user: userOf(login),
    actor: login.actor === null ? null : { user: { name: login.actor } },
    src_endpoint: sourceOf(login),
    http_request: login.userAgent === null ? null : { user_agent: login.userAgent },
    ...statusOf(login),
    status_detail: login.reason,
    ...(login.action === null ? pair('severity', 1, 'Informational') : CONTROL[login.action]),
    risk_score: login.risk === null ? null : Math.round(login.risk),
    risk_details: login.reasons?.length ? login.reasons.join(', ') : null,
    policy: login.decidingRule === null ? null : { name: login.decidingRule },
    unmapped: {
      verdict: login.action,
      network_kind: login.networkKind,
      device: {
        id: login.deviceId,
        cookie: login.cookie,
        label: login.deviceLabel,
        known: login.deviceKnown,
      },
      rules: login.rules,
    },
  };
  return JSON.stringify(event, (_, value: unknown) => value ?? undefined);
}
