import type { Decision, Features } from '#detection';
import type { JsonObject } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import type { ActivityLine, LoginLine } from '../replay/lines.js';

/** What the rules were given, and what they made of it. Staff logins and `activity` events do not pass through them. */
export interface Steps {
  fingerprint: Pick<EnrichedEvent, 'device' | 'network' | 'place' | 'cookie'>;
  features: JsonObject;
  /** Whether the policy wanted a mail. One that repeats an earlier mail is still not sent. */
  worthAMail: boolean;
  decidingRule: string | undefined;
}

export interface Explanation extends Partial<Steps> {
  read: JsonObject;
  result: LoginLine | ActivityLine;
}

/** These are the rules' inputs, not facts about the login. */
const NOT_SHOWN = new Set([
  'login',
  'profile',
  'context',
  'settings',
  'population',
  'keys',
  'match',
  'visit',
]);

/** It copies what it keeps, because the profile changes as soon as the login is learned. */
export function stepsOf(features: Features, { notify, ruling }: Decision): Steps {
  const { login, profile, match, visit } = features;
  const { device, network, place, cookie } = login;
  return {
    fingerprint: { device, network, place, cookie },
    features: {
      fieldsNotBelieved: login.distrusted,
      trustedLogins: profile.logins,
      nearestDevice: match && `${match.record.label}, ${match.record.logins} trusted logins`,
      visit: visit?.state,
      ...Object.fromEntries(Object.entries(features).filter(([name]) => !NOT_SHOWN.has(name))),
      exposed: features.exposed && { ...features.exposed },
    },
    worthAMail: notify,
    decidingRule: ruling.decision?.name,
  };
}
