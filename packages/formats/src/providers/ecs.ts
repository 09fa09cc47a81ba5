import { reasonOfWords } from '../columns/words.js';
import { at, firstAt, listAt, textAt } from '../paths.js';
import { complete, notALogin, type Provider } from './provider.js';

// https://www.elastic.co/docs/reference/ecs/ecs-allowed-values-event-category
export const ecs: Provider = {
  recognises: (record) =>
    firstAt(record, 'event.category', 'event.outcome') !== undefined ||
    ('@timestamp' in record && firstAt(record, 'ecs.version', 'event.kind') !== undefined),

  translate(record) {
    const categories = listAt(record, 'event.category');
    const action = textAt(record, 'event.action');
    const isAuthentication =
      categories.length > 0
        ? categories.includes('authentication')
        : /(?:log|sign).?(?:[io]n|out|off)/i.test(action);
    if (!isAuthentication) return notALogin('ECS', textAt(categories, '0'));
    const isLogout =
      listAt(record, 'event.type').includes('end') || /(?:log(?:ged)?|sign).?o(?:ut|ff)/i.test(action);
    const outcome = at(record, 'event.outcome');
    if (outcome === 'unknown') return notALogin('ECS', 'authentication of unknown outcome');
    // Where one user acts as another, the target is the account that was entered.
    const user = firstAt(record, 'user.target.id', 'user.target.name') === undefined ? 'user' : 'user.target';
    const fields = {
      ...(isLogout ? { type: 'logout' } : { outcome }),
      reason: reasonOfWords(textAt(record, 'event.reason')),
      id: at(record, 'event.id'),
      time: firstAt(record, '@timestamp', 'event.created'),
      ip: firstAt(record, 'client.ip', 'source.ip', 'client.address', 'source.address'),
      userId: at(record, `${user}.id`),
      username: firstAt(record, `${user}.name`, `${user}.email`, 'source.user.name', 'client.user.name'),
      email: at(record, `${user}.email`),
      name: at(record, `${user}.full_name`),
      userAgent: at(record, 'user_agent.original'),
      deviceId: at(record, 'device.id'),
    };
    const names = { outcome: 'event.outcome', time: '@timestamp', ip: 'source.ip', userId: 'user.id' };
    return complete('ECS', fields, names);
  },
};
