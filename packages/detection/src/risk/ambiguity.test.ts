import { confirmLogin, denyLogin } from '#detection';
import {
  address,
  at,
  BERLIN,
  by,
  CAFE,
  DAY,
  HOME,
  HOUR,
  homeOf,
  MINUTE,
  START,
  success,
  TestSite,
  times,
} from '../../../../test/support/detection.js';

const TODAY = 61 * DAY;
const SAME_ISP = at('81.9.9.9', 1);
const CONTACT = { contact: { email: 'ana@example.com' } };

const history = (everyDays, where: (n: number) => object = () => HOME, ...parts) =>
  times(60 / everyDays, (n) => success((n + 1) * everyDays * DAY, CONTACT, where(n), ...parts));
const renumbered = (n) => at(address(n, 81), 1);

/** 2,000 logins from home in the last hours, of which every so-manieth comes from a new network instead. */
function others(roamsEvery = Infinity) {
  const users = 200;
  return times(2000, (n) => {
    const roams = n >= users && (n + 1) % roamsEvery === 0;
    const user = roams ? n % 199 : n % users;
    return success(
      TODAY - 12 * HOUR + (n * MINUTE) / 4,
      by(user),
      roams ? at(address(n, 150), n) : homeOf(user),
    );
  });
}

describe('a known user agent on a new block of its provider', () => {
  const judge = (past, rest = others(), ...parts) =>
    new TestSite().run(past, rest).push(success(TODAY, SAME_ISP, ...parts));

  test('is let in and mailed where the address has held still', () => {
    expect(judge(history(2))).toMatchObject({
      action: 'allow',
      reasons: ['new_address'],
      mails: ['new_login'],
    });
  });

  test.each([
    ['the provider renumbers the line every day', history(2, renumbered)],
    ['it does so every week', history(2, (n) => renumbered(Math.floor((n * 2) / 7)))],
    ['the device has been seen only once', history(60)],
  ])('is not mailed where %s', (_, past) => {
    expect(judge(past)).toMatchObject({ action: 'allow', reasons: [], mails: [] });
  });

  test('is not mailed if it shows its cookie', () => {
    const cookie = { cookie: 'c1' };
    expect(judge(history(2, undefined, cookie), others(), cookie).mails).toEqual([]);
  });

  test('is not mailed on a carrier', () => {
    const carrier = (ip) => at(ip, 5, BERLIN, 'mobile');
    const past = history(2, () => carrier('85.0.0.1'));
    expect(judge(past, others(), carrier('85.9.9.9')).mails).toEqual([]);
  });

  test('is not mailed before the site knows what mail it can spare, or where it has none to spare', () => {
    expect(judge(history(2), []).mails).toEqual([]);
    expect(judge(history(2), others(20)).mails).toEqual([]);
  });

  test('a provider that starts renumbering costs the owner no more than three mails', () => {
    const site = new TestSite().run(history(2), others());
    const mails = times(20, (n) => site.push(success(TODAY + n * DAY, renumbered(n + 1))).mails.length);
    expect(mails[0]).toBe(1);
    expect(mails.slice(3)).toEqual(times(17, () => 0));
  });

  test('"No" throws out the stranger, on any block of the provider, and not the owner', () => {
    const site = new TestSite().run(history(2), others());
    const { login } = site.push(success(TODAY, SAME_ISP));
    expect(denyLogin(site.profile(), login, START + TODAY + MINUTE)).toEqual({ onlyBlock: '81.9.9.0/24' });
    expect(site.push(success(TODAY + HOUR, SAME_ISP)).action).toBe('verify');
    expect(site.push(success(TODAY + 2 * HOUR, at('81.8.8.8', 1))).action).toBe('verify');
    expect(site.push(success(TODAY + 3 * HOUR))).toMatchObject({ action: 'allow', mails: [] });
  });

  test.each([true, false])('one move is one mail (answered: %s)', (isAnswered) => {
    const site = new TestSite().run(history(2), others());
    const { login } = site.push(success(TODAY, SAME_ISP));
    if (isAnswered) confirmLogin(site.profile(), login, START + TODAY + MINUTE);
    expect(site.push(success(TODAY + DAY, SAME_ISP))).toMatchObject({ reasons: [], mails: [] });
  });
});

describe('a known user agent on a new network', () => {
  const busy = times(1200, (n) => success(n * 1.2 * HOUR, CONTACT));
  const mails = (past, rest, env = {}) => new TestSite(env).run(past, rest).push(success(TODAY, CAFE)).mails;

  test('is mailed on a site whose users seldom roam', () => {
    expect(mails(busy, others(200))).toEqual(['new_login']);
  });

  test('where they roam a lot, is mailed only for a device that is seldom used', () => {
    expect(mails(busy, others(20))).toEqual([]);
    expect(mails(history(30), others(20))).toEqual(['new_login']);
  });

  test('is not rationed under a lower threshold', () => {
    expect(mails(busy, others(20), { PORCHLIGHT_NOTIFY_RISK: 20 })).toEqual(['new_login']);
  });
});

test('a cleared cookie on a new block is mailed, unless the owner turns up on new blocks most days', () => {
  const mails = (past) => new TestSite().run(past).push(success(TODAY, SAME_ISP, { cookie: 'c2' })).mails;
  const cookie = { cookie: 'c1' };
  expect(mails(history(1, undefined, cookie))).toEqual(['new_login']);
  expect(mails(history(10, renumbered, cookie))).toEqual(['new_login']);
  expect(mails(history(1, renumbered, cookie))).toEqual([]);
});
