import { entryOf } from '../../../test/alerts/fixtures.js';
import { wordIncident } from './incident-wording.js';
import { planAlert } from './plan.js';

const HOUR = 3_600_000;
const word = (changes, lateMs = 0) => {
  const { message } = entryOf('opened', changes);
  return wordIncident(message, '', message.incident.lastAttemptAtMs + lateMs);
};

test('a site with one unnamed app is not told about "default"', () => {
  expect(word({ app: 'default', type: 'account_takeover', compromisedCount: 8 }).title).toBe(
    'Account takeover: 8 accounts compromised',
  );
});

test('an alert from a backlog says how old its news is', () => {
  expect(word({}, 50 * HOUR).summary).toMatch(
    /^This alert is late: it describes 2 days ago, up to 2026-03-01 02:00 UTC\. /,
  );
  expect(word({}, HOUR / 2).summary).not.toContain('late');
});

test.each([
  ['warning', 'opened', 'info', undefined, []],
  ['warning', 'closed', 'info', undefined, []],
  ['warning', 'worsened', 'warning', 'info', ['opened']],
  ['warning', 'worsened', 'critical', 'warning', ['worsened']],
  ['info', 'opened', 'info', undefined, ['opened']],
  ['info', 'worsened', 'warning', 'info', ['worsened']],
  ['critical', 'opened', 'warning', undefined, []],
  ['critical', 'worsened', 'critical', 'warning', ['opened']],
  // As the first release queued it.
  ['warning', 'opened', undefined, undefined, ['opened']],
])(
  'with the least severity %s, %s at %s (before: %s) alerts as %j',
  async (min: any, stage: any, severity: any, earlierSeverity, stages) => {
    const { app, message } = entryOf(stage, { severity });
    const planned = await planAlert(
      { app, message: { ...message, earlierSeverity } } as any,
      undefined as any,
      min,
    );
    expect(planned.map(({ payload }: any) => payload.stage)).toEqual(stages);
  },
);
