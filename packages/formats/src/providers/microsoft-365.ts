import type { JsonObject } from '#events';
import { namedValues, textAt, textOf } from '../paths.js';
import { CODE_OF_NAME, meaningOfCode } from './entra-codes.js';
import { complete, failure, inUtc, notALogin, SUCCESS, type Provider } from './provider.js';

// https://learn.microsoft.com/office/office-365-management-api/office-365-management-activity-api-schema
const PROVIDER = 'Microsoft 365';
const NAMES = { time: 'CreationTime', ip: 'ClientIP', userId: 'UserId' };
const PASSWORD_CHANGES = /^(?:Change|Reset) user password\.?$/;
const OBJECT_ID = /^(?![0-]+$)[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** Requests that carry the password themselves: OAuth's password grant, and the protocols before it. */
const WITHOUT_PAGE = /^(?:OAuth2:Token|OrgIdWsTrust|WsTrust)/i;

const known = (text: string): string | undefined =>
  /^(?:Not Available|Unknown)$/i.test(text) ? undefined : text;

// `ResultStatus` is left alone: it says that the request was handled, and is "Success" for a wrong password too.
function codeOf(record: JsonObject): string {
  const number = textAt(record, 'ErrorNumber', 'ErrorCode');
  const error = textOf(record.LogonError).replace(/^None$/, '');
  return /^0?$/.test(number) ? (CODE_OF_NAME.get(error) ?? error) : number;
}

export const microsoft365: Provider = {
  recognises: (record) => 'Operation' in record && 'CreationTime' in record,

  translate(record) {
    const operation = textOf(record.Operation);
    const common = { id: record.Id, time: inUtc(record.CreationTime) };
    if (PASSWORD_CHANGES.test(operation) && /^succe/i.test(textOf(record.ResultStatus))) {
      // `UserId` is whoever made the change, and `ClientIP` is often one of Microsoft's.
      return complete(PROVIDER, { ...common, type: 'password_changed', username: record.ObjectId }, NAMES);
    }
    if (operation !== 'UserLoggedIn' && operation !== 'UserLoginFailed')
      return notALogin(PROVIDER, operation);

    const request = namedValues(record.ExtendedProperties);
    const device = namedValues(record.DeviceProperties);
    const userAgent = textOf(request.get('UserAgent') ?? record.UserAgent);
    const sentPassword = WITHOUT_PAGE.test(textOf(request.get('RequestType')));
    const code = codeOf(record);
    const withoutCode = operation === 'UserLoggedIn' ? SUCCESS : failure('other');
    const meaning = code === '' ? withoutCode : meaningOfCode(code, { userAgent, sentPassword });
    if (!meaning) return notALogin(PROVIDER, 'interrupted sign-in');

    const login = known(textOf(record.UserId));
    // Only in newer records is the key Entra's id of the user.
    const hasId = meaning.reason !== 'unknown_user' && OBJECT_ID.test(textOf(record.UserKey));
    const fields = {
      ...common,
      ...meaning,
      ip: textAt(record, 'ClientIP', 'ActorIpAddress'),
      userId: hasId ? record.UserKey : undefined,
      username: login,
      email: /#EXT#/i.test(login ?? '') ? undefined : login,
      userAgent,
      deviceId: device.get('Id'),
      sessionId: device.get('SessionId'),
    };
    return complete(PROVIDER, fields, NAMES);
  },
};
