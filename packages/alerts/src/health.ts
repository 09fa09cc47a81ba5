// Tells ops that an app's events cannot be believed, or are being refused.
import { describeProblem, type HealthFinding, problemJson } from '#detection';
import { inert } from '#presentation';
import {
  ALL_APPS,
  type Database,
  endOpsNotice,
  forgetRefusals,
  listHealthProblems,
  listOpenTopic,
  listRecentRefusals,
  type OpsNotice,
  type Queryable,
  raiseOpsNotice,
  type RecentRefusals,
} from '#store';
import { proxyNotice } from './proxy-notice.js';
import { counted } from './wording.js';

/** Refusals are a problem from this many events, and this share of the logins, in an hour. */
const REFUSALS = { withinMs: 3_600_000, minEvents: 20, minShare: 0.01, keptMs: 7 * 86_400_000 };
const REFUSALS_TOPIC = 'health.event';

export interface HealthItem extends Omit<ReturnType<typeof problemJson>, 'field' | 'cause'> {
  field: string;
  cause: string;
}

const ofApp = (app: string): string => (app === 'default' || app === ALL_APPS ? '' : ` of ${inert(app)}`);

function titleOf(app: string, { field, cause }: HealthFinding['problem']): string {
  // It may be an office, so nothing is known to be wrong.
  if (cause === 'one_line') return `Most logins${ofApp(app)} come from one address`;
  if (cause === 'no_successes') return `No successful logins${ofApp(app)} are arriving`;
  if (cause === 'retry_loop') return `Failed logins${ofApp(app)} are being retried in a loop`;
  return `The field “${field}” in the events${ofApp(app)} ${cause.startsWith('no_') ? 'is missing' : 'looks wrong'}`;
}

function noticeOf({ app, problem }: HealthFinding): OpsNotice {
  const { field, cause, example = '', share = 1 } = problem;
  if (cause === 'private_address') return proxyNotice(app, { ip: example, share });
  const { detail, effect, remedy } = describeProblem(problem);
  return {
    topic: `health.${field}`,
    severity: 'warning',
    title: titleOf(app, problem),
    summary: `${detail} ${effect}`,
    steps: [remedy],
    data: { field, cause },
  };
}

export async function announceHealth(tx: Queryable, finding: HealthFinding): Promise<void> {
  const { app, problem, closedAtMs, historic } = finding;
  if (historic) return;
  if (closedAtMs === null) await raiseOpsNotice(tx, app, noticeOf(finding));
  else {
    await endOpsNotice(tx, app, `health.${problem.field}`, {
      title: `The field “${problem.field}” in the events${ofApp(app)} is in order again`,
      summary: 'Recent logins look as they should, and are judged in full.',
    });
  }
}

async function listTooManyRefusals(db: Queryable): Promise<RecentRefusals[]> {
  const recent = await listRecentRefusals(db, new Date(Date.now() - REFUSALS.withinMs));
  return recent.filter(
    ({ events, logins }) => events >= Math.max(REFUSALS.minEvents, REFUSALS.minShare * logins),
  );
}

const refusalItem = ({ app, events, error, since }: RecentRefusals): HealthItem => ({
  kind: 'health',
  app,
  field: 'event',
  cause: 'refused',
  openedAt: since.toISOString(),
  closedAt: null,
  detail: `${counted(events, app === ALL_APPS ? 'queued record' : 'event')} could not be read in the last hour. The latest error was “${inert(error)}”.`,
  effect: 'Porchlight knows nothing of those logins.',
  remedy: 'Fix that field in the program that sends the events.',
});

/** What is wrong with the events just now, for one app or all. */
export async function listHealthItems(db: Queryable, app?: string): Promise<HealthItem[]> {
  const [problems, refusals] = await Promise.all([listHealthProblems(db, app), listTooManyRefusals(db)]);
  return [
    ...problems.map((found) => problemJson(found.app, found.problem)),
    ...refusals
      .filter((refused) => app === undefined || [app, ALL_APPS].includes(refused.app))
      .map(refusalItem),
  ];
}

/** Raises a notice for each app that has too many events refused, and ends it once it has not. */
export async function announceRefusals(db: Database): Promise<void> {
  await forgetRefusals(db, new Date(Date.now() - REFUSALS.keptMs));
  const items = (await listTooManyRefusals(db)).map(refusalItem);
  for (const { app, field, cause, detail, effect, remedy } of items) {
    const notice: OpsNotice = {
      topic: REFUSALS_TOPIC,
      severity: 'warning',
      title: `Events${ofApp(app)} are being refused`,
      summary: `${detail} ${effect}`,
      steps: [remedy],
      path: '/rejected',
      data: { field, cause },
    };
    await db.transaction((tx) => raiseOpsNotice(tx, app, notice));
  }
  for (const app of await listOpenTopic(db, REFUSALS_TOPIC)) {
    if (items.some((item) => item.app === app)) continue;
    const words = {
      title: `Events${ofApp(app)} are being accepted again`,
      summary: 'Few or none were refused in the last hour.',
    };
    await db.transaction((tx) => endOpsNotice(tx, app, REFUSALS_TOPIC, words));
  }
}
