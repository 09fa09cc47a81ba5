import { createReplayer, detectionSettingsOf } from '#detection';
import {
  ABROAD,
  by,
  change,
  DAY,
  MINUTE,
  OTHER,
  success,
  times,
} from '../../../../test/support/detection.js';

const NO_ACCOUNT = { account: undefined, user: undefined };

function afterHeldLogin() {
  const replayer = createReplayer(detectionSettingsOf({}));
  for (const event of times(6, (day) => success(day * DAY))) replayer.push(event);
  const held = replayer.push(success(7 * DAY, OTHER, ABROAD, { sessionId: 's' }));
  expect(held.judgement.session).toBe('unverified');
  return replayer;
}

test('a `verified` event that names only its session confirms that login', () => {
  const replayer = afterHeldLogin();
  expect(replayer.push(change(7 * DAY + MINUTE, 'verified', NO_ACCOUNT, { sessionId: 's' })).account).toBe(
    'id:ana',
  );
  expect(replayer.push(success(7 * DAY + 2 * MINUTE, OTHER, ABROAD)).judgement.verdict?.action).toBe('allow');
});

test('another user’s `verified` event with the same session id confirms nothing', () => {
  const replayer = afterHeldLogin();
  replayer.push(change(7 * DAY + MINUTE, 'verified', by('bo'), { sessionId: 's' }));
  const { judgement } = replayer.push(change(7 * DAY + 2 * MINUTE, 'password_changed', { sessionId: 's' }));
  expect(judgement.session).toBeUndefined();
  expect(
    replayer.push(success(7 * DAY + 3 * MINUTE, OTHER, ABROAD, { sessionId: 's' })).judgement.session,
  ).toBe('unverified');
});
