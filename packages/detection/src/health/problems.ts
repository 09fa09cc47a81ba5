// Sums up what has been found as one problem for each field, and says when one opens or closes.
import type { Signal } from '../attacks/signal.js';
import { rounded } from '../stats/decay.js';
import { isReported } from './certainty.js';
import { CDN, NO_USER_AGENT, PRIVATE } from './clues.js';
import { hasRetryLoop } from './retries.js';
import { shareOf } from './rhythm.js';
import type { Cause, Health, HealthField, HealthFinding, Majority, Problem } from './state.js';

const PROXY_CAUSES: Record<string, Cause | undefined> = {
  [PRIVATE]: 'private_address',
  [CDN]: 'cdn_address',
};

function causeOf(field: HealthField, value: string, ofAddress: Cause): Cause {
  if (field === 'ip') return PROXY_CAUSES[value] ?? ofAddress;
  if (field === 'userAgent') return value === NO_USER_AGENT ? 'no_user_agent' : 'changed_user_agent';
  return field === 'email' ? 'no_email' : 'lost_device_id';
}

function ofMajority(field: HealthField, majority: Majority | undefined): Problem[] {
  if (!majority?.open) return [];
  const { value, example, sinceMs: openedAtMs } = majority;
  return [
    {
      field,
      cause: causeOf(field, value, value.startsWith('AS') ? 'one_address' : 'one_line'),
      openedAtMs,
      example,
      share: rounded(shareOf(majority)),
    },
  ];
}

/** For one field, the first is the one to tell of. */
function currentProblems({ sharedIds, shifts, majorities, lull, retries }: Health): Problem[] {
  return [
    ...sharedIds
      .filter(({ active }) => active)
      .map(({ field, sinceMs }): Problem => ({
        field,
        cause: field === 'deviceId' ? 'shared_device_id' : 'shared_user_id',
        openedAtMs: sinceMs,
      })),
    ...shifts.filter(isReported).map((shift): Problem => {
      const { field, value, example, openedAtMs } = shift;
      return {
        field,
        cause: causeOf(field, value, 'moved_address'),
        openedAtMs,
        example,
        share: rounded(shareOf(shift)),
      };
    }),
    ...ofMajority('ip', majorities.ip),
    ...ofMajority('userAgent', majorities.userAgent),
    ...ofMajority('email', majorities.email),
    ...(lull?.cause
      ? [
          {
            field: lull.cause === 'new_ids' ? 'userId' : 'outcome',
            cause: lull.cause,
            openedAtMs: lull.sinceMs,
          } as const,
        ]
      : []),
    ...(hasRetryLoop(retries)
      ? [{ field: 'outcome', cause: 'retry_loop', openedAtMs: retries.lastMs } as const]
      : []),
  ];
}

const isAllWell = ({ problems, sharedIds, shifts, majorities, lull, retries }: Health): boolean =>
  problems.length + sharedIds.length === 0 &&
  !(majorities.ip?.open ?? majorities.userAgent?.open ?? majorities.email?.open ?? lull?.cause) &&
  !hasRetryLoop(retries) &&
  !shifts.some(isReported);

/** Brings the list of problems up to date, and returns the news. */
export function updateProblems(health: Health, { app, timeMs, historic }: Signal): HealthFinding[] {
  const findings: HealthFinding[] = [];
  if (isAllWell(health)) return findings;
  const current = currentProblems(health);
  const tell = (problem: Problem, closedAtMs: number | null, isHistoric: boolean): void => {
    findings.push({ kind: 'health', app, problem: { ...problem }, closedAtMs, historic: isHistoric });
  };

  health.problems = health.problems.filter((problem) => {
    const lasts = current.some(({ field }) => field === problem.field);
    if (!lasts) tell(problem, timeMs, problem.untold === true);
    if (lasts && problem.untold && !historic) {
      delete problem.untold;
      tell(problem, null, false);
    }
    return lasts;
  });
  for (const problem of current) {
    if (health.problems.some(({ field }) => field === problem.field)) continue;
    health.problems.push(historic ? { ...problem, untold: true } : problem);
    tell(problem, null, historic === true);
  }
  return findings;
}
