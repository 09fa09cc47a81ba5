import { CampaignLog } from './campaign-log.js';
import { FreemanModel } from './freeman.js';
import { auc, isFoundWell } from './measures.js';
import { fail2ban, newPairRule } from './simple-rules.js';
import { situationTables } from './situation-table.js';
import { scoreTable } from './table.js';

const sample = (minute, outcome, ip, more = {}) => ({
  position: minute,
  event: { id: `e${minute}`, timeMs: minute * 60_000, outcome, account: 'id:1', network: { ip, source: ip } },
  userAgent: 'A',
  label: { actor: 'owner', scenario: 'everyday' },
  ...more,
});

test('AUC counts ties as half', () => {
  expect([auc([5], [1, 2]), auc([0], [1, 2]), auc([2, 10], [1, 2, 3, 9])]).toEqual([1, 0, (1.5 + 4) / 8]);
});

test("Freeman's score follows the reference formula", () => {
  const model = new FreemanModel();
  const ana = [
    ['ip1', 'as1', 'DE'],
    ['ua1', 'b1', 'os1', 'desktop'],
  ];
  const bob = [
    ['ip2', 'as2', 'DE'],
    ['ua2', 'b2', 'os1', 'desktop'],
  ];
  for (const [user, features] of [
    ['ana', ana],
    ['ana', ana],
    ['bob', bob],
  ])
    model.learn(user, features);
  const prior = 1 / 2 / (2 / 3);

  // A new address in her own network: 2 networks + 1 country + 1 make 4 unseen addresses.
  const network = (0.6 / (3 + 4) + (0.3 * 2) / 3 + 0.1) / (0.3 + 0.1);
  // Her own browser: 2 browsers + 1 system + 1 kind + 1 make 5 unseen user agents.
  const agent = (0.538665 * (2 / (2 + 4)) * 2) / (3 + 5) + (0.268045 * 2) / 3 + 0.188183 + 0.005107;
  expect(model.score('ana', [['ip3', 'as1', 'DE'], ana[1]])).toBeCloseTo(prior * network * agent, 5);

  const stranger = [
    ['ip9', 'as9', 'BR'],
    ['ua9', 'b9', 'os9', 'mobile'],
  ];
  expect(model.score('ana', stranger)).toBeCloseTo(prior * 4 * 4);
  expect(model.score('eve', stranger)).toBeUndefined();
});

test('fail2ban bans for ten minutes after five failures in ten', () => {
  const rule = fail2ban();
  for (const minute of [0, 3, 6, 9, 12]) rule.see(sample(minute, 'failure', 'a'));
  expect(rule.alarms.size).toBe(0);
  rule.see(sample(13, 'failure', 'a'));
  const actions = [sample(14, 'success', 'b'), sample(22, 'success', 'a'), sample(23, 'success', 'a')].map(
    (each) => rule.see(each).action,
  );
  expect([rule.alarms.size, ...actions]).toEqual([1, 'allow', 'block', 'allow']);
});

test('the new-pair rule spares the first login and known pairs', () => {
  const rule = newPairRule();
  const logins = [
    sample(0, 'success', 'a'),
    sample(1, 'success', 'b'),
    sample(2, 'success', 'a'),
    sample(3, 'success', 'a', { userAgent: 'B' }),
  ];
  expect(logins.map((each) => rule.see(each).mailed)).toEqual([false, true, false, true]);
});

test("an alarm is a campaign's only if it names its source while it runs", () => {
  const log = new CampaignLog();
  const label = { actor: 'campaign', scenario: 'spray' };
  for (let minute = 100; minute < 140; minute++) log.note(sample(minute, 'failure', 'bad', { label }));
  const alarm = (minute, source) => ({
    openedAtMs: minute * 60_000,
    position: minute,
    sources: new Set([source]),
  });
  const wrong = [alarm(99, 'bad'), alarm(110, 'office'), alarm(500, 'bad')];

  const { campaigns, falseAlarms } = log.judge([...wrong, alarm(124, 'bad')]);
  expect([campaigns[0].foundAfterTries, falseAlarms]).toEqual([25, wrong]);
  const wellFound = (...alarms) => isFoundWell(log.judge(alarms).campaigns[0]);
  expect([
    wellFound(alarm(124, 'bad')),
    wellFound(alarm(125, 'bad')),
    wellFound(alarm(101, 'bad'), alarm(102, 'bad')),
    wellFound(),
  ]).toEqual([true, false, false, false]);
});

test('the table passes a perfect detector and counts each miss', () => {
  const success = (label, caught) => ({
    sample: { label, event: { account: 'id:1' } },
    earlierLogins: 1,
    risk: Number(caught),
    action: caught ? 'verify' : 'allow',
    mailed: caught,
    listed: caught,
  });
  const perfect = {
    owners: [success({ actor: 'owner', deviceUsedBefore: true }, false)],
    intruders: [
      ...['naive', 'vpn', 'targeted'].map((scenario) => success({ actor: 'takeover', scenario }, true)),
      success({ actor: 'campaign' }, true),
    ],
    campaigns: [{ alarms: [{}], foundAfterTries: 3 }],
    falseAlarms: [],
  };
  const against = (withoutId) =>
    scoreTable({ withId: perfect, withoutId, fail2ban: perfect, newPair: perfect, freeman: perfect });

  expect(against(perfect).missed).toBe(0);
  expect(against({ ...perfect, falseAlarms: [{}] }).text).toMatch(/False incidents.* 0 pass .* 1 .* 0 MISS/);
  // With nothing to count, a target is missed rather than met.
  expect(against({ ...perfect, campaigns: [] }).missed).toBe(2);
});

test('a known miss is shown, and fails the run only below its floor', () => {
  const run = (value, deviceIds, isHeldOut = true) => {
    const figure = {
      title: 'Listed',
      unit: 'share',
      value,
      target: { is: 'least', bound: 0.7 },
      holds: false,
    };
    const result = { situation: { name: 'slow' }, deviceIds, figures: [figure] };
    return situationTables([result], isHeldOut, { 'slow: Listed': { without: 0.5 } });
  };
  expect(run(0.5, false)).toMatchObject({ missed: 0, known: 1 });
  expect(run(0.5, false).text).toContain('50% known miss (≥ 70%, floor 50%)');
  expect([run(0.49, false).missed, run(0.6, true).missed, run(0.49, false, false).missed]).toEqual([1, 1, 0]);
});
