import { isObject } from '#events';
import type { JsonObject } from '#events';
import { firstAt, textAt, textOf } from '../paths.js';
import { isAboutCredentials, meaningOfCode } from './entra-codes.js';
import { complete, inUtc, notALogin, type Provider } from './provider.js';

/** Mail protocols and other clients that post the password themselves, as `clientAppUsed` names them. */
const LEGACY_CLIENT = /IMAP|POP|SMTP|MAPI|ActiveSync|Exchange|Autodiscover|Other clients/i;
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

const sentPassword = (signIn: JsonObject): boolean =>
  textOf(signIn.authenticationprotocol).toLowerCase() === 'ropc' ||
  LEGACY_CLIENT.test(textOf(signIn.clientappused));

function whyNoLogin(signIn: JsonObject, code: string): string | undefined {
  const category = textOf(signIn.category);
  const kind = category + textAt(signIn, 'signineventtypes.0');
  if (/ServicePrincipal|ManagedIdentity/i.test(kind)) return 'sign-in of a program';
  if (category && !/SignIn/i.test(category)) return category;
  const inBackground = /NonInteractive/i.test(kind) || /^false$/i.test(textOf(signIn.isinteractive));
  // Old protocols send a password with no one at the screen, and sprays favour them.
  const triedPassword = isAboutCredentials(code) || sentPassword(signIn);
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
    // Version 1.0 of Graph has no user agent, only a name such as "Python Requests 2.32".
    const userAgent = textAt(signIn, 'useragent', 'devicedetail.browser');
    const meaning = meaningOfCode(code, { userAgent, sentPassword: sentPassword(signIn) });
    if (!meaning) return notALogin('Entra', 'interrupted sign-in');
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
