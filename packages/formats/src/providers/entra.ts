import { isObject } from '#events';
import type { FailureReason, JsonObject } from '#events';
import { firstAt, textAt, textOf } from '../paths.js';
import { complete, failure, inUtc, notALogin, SUCCESS, type Provider } from './provider.js';

// https://learn.microsoft.com/entra/identity-platform/reference-error-codes
const REASONS = new Map<string, FailureReason>([
  ['50126', 'bad_password'],
  ['50034', 'unknown_user'],
  ['50053', 'locked'],
  ['50057', 'locked'],
  ['500121', 'mfa_failed'],
]);
/** Steps of a sign-in that goes on: asked for a second factor, for consent, or whether to stay signed in. */
const INTERRUPTIONS = new Set(
  [
    16000, 50055, 50058, 50072, 50074, 50076, 50078, 50079, 50097, 50125, 50127, 50129, 50133, 50140, 50144,
    50158, 50173, 50199, 65001, 70044, 81010, 81012,
  ].map(String),
);
const MARKS = [
  ...['operationName', 'operationname', 'OperationName'],
  ...['userPrincipalName', 'UserPrincipalName', 'userprincipalname'],
];

/** Graph, Azure Monitor and Log Analytics give the same fields in different letter cases and at two depths. */
function flatten(record: JsonObject): JsonObject {
  const nested = record.properties ?? record.Properties;
  const entries = [...Object.entries(record), ...Object.entries(isObject(nested) ? nested : {})];
  return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value]));
}

function whyNoLogin(signIn: JsonObject, code: string): string | undefined {
  const category = textOf(signIn.category);
  const kind = category + textAt(signIn, 'signineventtypes.0');
  if (/ServicePrincipal|ManagedIdentity/i.test(kind)) return 'sign-in of a program';
  if (category && !/SignIn/i.test(category)) return category;
  if (INTERRUPTIONS.has(code)) return 'interrupted sign-in';
  const inBackground = /NonInteractive/i.test(kind) || /^false$/i.test(textOf(signIn.isinteractive));
  // Old protocols send a password with no one at the screen, and sprays favour them.
  const triedPassword = REASONS.has(code) || signIn.authenticationprotocol === 'ropc';
  return inBackground && !triedPassword ? 'token renewal' : undefined;
}

export const entra: Provider = {
  recognises: (record) =>
    MARKS.some((mark) => mark in record) &&
    Object.keys(record).some((key) => /^(?:createdDateTime|resultType|properties)$/i.test(key)),

  translate(record) {
    const signIn = flatten(record);
    const code = textAt(signIn, 'status.errorCode', 'status.ErrorCode', 'resulttype', 'resultsignature');
    const why = whyNoLogin(signIn, code);
    if (why) return notALogin('Entra', why);
    const meaning = /^(?:0|success)$/i.test(code) ? SUCCESS : failure(REASONS.get(code) ?? 'other');
    const login = textOf(signIn.userprincipalname);
    const hasNoId = meaning.reason === 'unknown_user' || /^[0-]+$/.test(textOf(signIn.userid));
    const fields = {
      ...(code !== '' && code !== 'None' && meaning),
      id: signIn.id,
      time: inUtc(firstAt(signIn, 'createddatetime', 'time', 'timegenerated')),
      ip: firstAt(signIn, 'ipaddress', 'calleripaddress'),
      userId: hasNoId ? undefined : signIn.userid,
      username: login,
      // A guest's principal name only looks like an address.
      email: /#EXT#/i.test(login) ? undefined : login,
      name: signIn.userdisplayname,
      userAgent: signIn.useragent,
      deviceId: firstAt(signIn, 'devicedetail.deviceId'),
      sessionId: signIn.sessionid,
    };
    const names = { outcome: 'status.errorCode', time: 'createdDateTime', ip: 'ipAddress', userId: 'userId' };
    return complete('Entra', fields, names);
  },
};
