import { accountOfId, accountOfName } from '#events';
import { WaitingEvents } from './waiting-events.js';

const login = (id: string, more: object): any => ({ type: 'login', app: 'shop', timeMs: 1, id, ...more });
const ids = (events: any[]) => events.map(({ id }) => id);
const zoe = accountOfName('zoë', String);

test("gives an account's events back whole, once, and in the order of reading", () => {
  const waiting = new WaitingEvents(String);
  const first = login('1', { username: 'zoë', userAgent: '浏览器 "x"', clientHints: { 'sec-ch-ua': 'y' } });
  const [second, urgent] = [login('3', { username: 'zoë' }), login('5', { userId: '7' })];
  waiting.add([first, login('2', { username: 'bob' }), second]);
  waiting.add([login('4', { username: 'zoë', app: 'forum' }), first, urgent]);

  expect(waiting.take([urgent], 'shop', [accountOfId('7'), zoe])).toEqual([first, second, urgent]);
  expect(waiting.take([], 'shop', [zoe])).toEqual([]);
  expect(ids(waiting.take([], 'forum', [zoe]))).toEqual(['4']);
});

test('an event of no account takes no other with it', () => {
  const waiting = new WaitingEvents(String);
  const logouts = [login('1', { sessionId: 'a' }), login('2', { sessionId: 'b' })];
  waiting.add(logouts);
  expect(ids(waiting.take([logouts[1]], 'shop', []))).toEqual(['2']);
});

test('forgets what the enricher has handled, in any order, and frees its memory', () => {
  const waiting = new WaitingEvents(String);
  const events = ['1', '2', '3'].map((id) => login(id, { username: 'zoë' }));
  waiting.add(events);
  waiting.forget([events[1], login('1', { app: 'forum' })]);
  expect(waiting.bytes).toBeGreaterThan(0);
  expect(ids(waiting.take([], 'shop', [zoe]))).toEqual(['1', '3']);
  expect(waiting.bytes).toBe(0);
});
