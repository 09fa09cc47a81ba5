import { reasonOfWords } from '../columns/words.js';
import { at, firstAt, textAt, textOf } from '../paths.js';
import { complete, notALogin, type Provider } from './provider.js';

// https://schema.ocsf.io/classes/authentication. A type's number is its class times 100, plus its activity.
const LOGON = 300201;
const LOGOFF = 300202;
const OUTCOMES = new Map([
  ['1', 'success'],
  ['success', 'success'],
  ['2', 'failure'],
  ['failure', 'failure'],
]);

export const ocsf: Provider = {
  recognises: (record) => 'class_uid' in record || 'type_uid' in record,

  translate(record) {
    const type =
      Number(textOf(record.type_uid)) ||
      Number(textOf(record.class_uid)) * 100 + Number(textOf(record.activity_id));
    if (type !== LOGON && type !== LOGOFF) return notALogin('OCSF', `type ${type}`);
    const status = textAt(record, 'status_id', 'status').toLowerCase();
    const outcome = OUTCOMES.get(status);
    if (type === LOGON && status && !outcome) return notALogin('OCSF', 'logon of unknown outcome');
    const fields = {
      ...(type === LOGOFF ? { type: 'logout' } : { outcome }),
      reason: reasonOfWords(textOf(record.status_detail)),
      id: at(record, 'metadata.uid'),
      time: firstAt(record, 'time', 'time_dt'),
      ip: firstAt(record, 'src_endpoint.ip', 'http_request.x_forwarded_for'),
      userId: at(record, 'user.uid'),
      username: firstAt(record, 'user.name', 'user.email_addr'),
      email: at(record, 'user.email_addr'),
      name: at(record, 'user.full_name'),
      userAgent: at(record, 'http_request.user_agent'),
      deviceId: at(record, 'src_endpoint.uid'),
      sessionId: at(record, 'session.uid'),
    };
    const names = { outcome: 'status_id', time: 'time', ip: 'src_endpoint.ip', userId: 'user.uid' };
    return complete('OCSF', fields, names);
  },
};
