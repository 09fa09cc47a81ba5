// Finds the values that many established accounts change to at once, and follows each until it ends.
import { CERTAINTY, COOKIE_LOSS, CREDIT, HEALTH_LIMITS, SHIFT, WITNESS } from '../parameters/health.js';
import { pushCapped } from '../stats/capped.js';
import { addCount, busiest, countOf, halveCounts, newCounts } from '../stats/counts.js';
import { rounded } from '../stats/decay.js';
import { binomialEvidence } from '../stats/likelihood.js';
import { updateCertainty } from './certainty.js';
import type { Clues } from './clues.js';
import { halveAbove, hasPast, shareOf } from './rhythm.js';
import type { Change, Health, Shift, Sighting } from './state.js';

const NO_CHANGES: Change[] = [];

function usualShareOf({ usual: earlier, today }: Health, { field, value }: Change): number {
  if (field === 'deviceId') return COOKIE_LOSS.usualShare;
  const usual = earlier.witnesses >= WITNESS.minForPast ? earlier : today;
  const past = countOf(usual.changes, value) / Math.max(1, usual.witnesses);
  return Math.min(SHIFT.maxUsualShare, SHIFT.chanceShare + SHIFT.slack * past);
}

const creditAfter = (credit: number, vouched: boolean): number =>
  Math.max(CREDIT.min, Math.min(CREDIT.max, credit + (vouched ? CREDIT.vouched : CREDIT.unvouched)));

/** The sightings of a value from the point at which they are least likely to be chance, if that is unlikely enough. */
function findRun(health: Health, sightings: Sighting[], usualShare: number): Sighting[] | undefined {
  let best: { from: number; evidence: number } | undefined;
  for (const [from, [, , , witnessesThen]] of sightings.entries()) {
    // The first only marks the start.
    const changed = sightings.length - from - 1;
    const all = health.witnesses - witnessesThen;
    if (changed <= usualShare * all) continue;
    const evidence = binomialEvidence(changed, all - changed, usualShare / (1 - usualShare));
    if (evidence >= (best?.evidence ?? SHIFT.evidence)) best = { from, evidence };
  }
  return best && sightings.slice(best.from);
}

function openShift(health: Health, change: Change, run: Sighting[], usualShare: number): void {
  const [first] = run;
  if (!first || health.shifts.length >= HEALTH_LIMITS.shifts) return;
  const [, , , witnessesThen, expectedThen, openedAtMs] = first;
  const { field, value, kind, example, blind, far } = change;
  const others = health.witnesses - witnessesThen + 1 - run.length;
  // Behind several proxies, the witnesses in between may all have come through another.
  const elsewhere = health.shifts
    .filter((shift) => shift.field === field)
    .reduce((sum, shift) => sum + shareOf(shift), 0);
  health.shifts.push({
    ...{ field, value, kind, example, blind, far, openedAtMs, usualShare },
    changed: run.length,
    ordinary: others * Math.max(0, 1 - elsewhere),
    expected: health.expected - expectedThen,
    all: others + run.length,
    own: run.length,
    quiet: 0,
    credit: run.reduce((credit, [, , vouched]) => creditAfter(credit, vouched), 0),
    witnesses: run.filter(([, , vouched]) => vouched).map(([, witness]) => witness),
    byChance: 0,
  });
  health.sightings = health.sightings.filter(([other]) => other !== value);
}

/** Notes a change that belongs to no shift yet, and opens one if it has come too often. */
function sight(health: Health, change: Change, witness: number, timeMs: number): void {
  const { value, vouched } = change;
  const earlier = health.sightings.filter((sighting) => sighting[0] === value);
  if (earlier.some(([, other]) => other === witness)) return;
  const sighting: Sighting = [value, witness, vouched, health.witnesses, rounded(health.expected), timeMs];
  pushCapped(health.sightings, sighting, HEALTH_LIMITS.sightings);
  if (earlier.length > 0 && hasPast(health)) {
    const usualShare = usualShareOf(health, change);
    const sightings = [...earlier, sighting];
    // A small but lasting loss of cookies shows only over more witnesses than the sightings cover.
    const isLasting = change.field === 'deviceId' && health.cookieLoss >= COOKIE_LOSS.shiftShare;
    const run = findRun(health, sightings, usualShare) ?? (isLasting ? sightings : undefined);
    if (run) openShift(health, change, run, usualShare);
  }
  // Prefixes are too many to keep a past for, and hardly any is common.
  if (change.field === 'userAgent' || value.startsWith('AS'))
    addCount(health.today.changes, value, HEALTH_LIMITS.usualValues);
}

function follow(health: Health, shift: Shift, changes: Change[], witness: number): void {
  const change = changes.find(({ value }) => value === shift.value);
  const isOwn = change !== undefined;
  const isShifted = ({ field, value }: Change): boolean =>
    field === shift.field && health.shifts.some((other) => other.value === value);
  if (changes.some(isShifted)) shift.changed += 1;
  else shift.ordinary += 1;
  shift.all += 1;
  shift.quiet = isOwn ? 0 : shift.quiet + 1;
  if (shift.field === 'deviceId') shift.byChance += shift.usualShare;
  if (!isOwn && shift.far && shift.witnesses.includes(witness)) shift.returns = (shift.returns ?? 0) + 1;
  if (isOwn) {
    shift.own += 1;
    const isNew = !shift.witnesses.includes(witness);
    // Accounts that come again and again earn nothing more, or a few would do.
    if (isNew || !change.vouched) shift.credit = creditAfter(shift.credit, change.vouched);
    shift.example = change.example;
    shift.blind = change.blind;
    const isCounted =
      isNew && !shift.broad && (change.field === 'deviceId' ? change.vouched : change.excusable);
    if (isCounted) pushCapped(shift.witnesses, witness, CERTAINTY.maxBroad * CERTAINTY.crowdFactor);
    if (isCounted && change.prefix !== undefined && !shift.prefixes?.includes(change.prefix))
      pushCapped((shift.prefixes ??= []), change.prefix, CERTAINTY.maxCrowdPrefixes + 1);
    if (shift.all > SHIFT.halvedAtWitnesses) [shift.own, shift.all] = [shift.own / 2, shift.all / 2];
  }
  halveAbove(shift, SHIFT.halvedAtWitnesses);
}

function hasEnded({ own, all, quiet, usualShare }: Shift): boolean {
  const share = Math.min(SHIFT.maxRunShare, own / (all - quiet));
  if (-quiet * Math.log(1 - share) >= SHIFT.endEvidence) return true;
  return all >= SHIFT.minWitnessesToFade && own <= usualShare * all;
}

/** Whether devices have come back with new cookies, all at once. */
const isReset = ({ field, total, example }: Shift): boolean =>
  field === 'deviceId' && total === true && example !== 'none';

function close(health: Health, shift: Shift): void {
  health.shifts = health.shifts.filter((other) => other !== shift);
  if (shift.field === 'deviceId') health.cookieLoss = 0;
}

/** A day's changes become the past only once it is over, or a slow roll-out would be learned as it goes. */
function learnUsual(health: Health): void {
  const { usual, today, rhythm } = health;
  if (today.day !== rhythm.day) {
    for (; usual.witnesses > SHIFT.usualWitnesses; usual.witnesses /= 2) halveCounts(usual.changes);
    usual.witnesses += today.witnesses;
    for (const { name, count } of busiest(today.changes, HEALTH_LIMITS.usualValues))
      addCount(usual.changes, name, HEALTH_LIMITS.usualValues, count);
    health.today = { day: rhythm.day, witnesses: 0, changes: newCounts() };
  }
  health.today.witnesses += 1;
}

/** A young account cannot speak for a shift, but its takeover can speak against one. */
export function debitShifts({ shifts }: Health, { changes }: Clues): void {
  for (const shift of shifts) {
    if (changes?.some(({ value, vouched }) => value === shift.value && !vouched))
      shift.credit = creditAfter(shift.credit, false);
  }
}

/** Counts a witness for or against every shift, and looks for a new one. */
export function watchShifts(health: Health, clues: Clues, witness: number, timeMs: number): void {
  const { changes = NO_CHANGES } = clues;
  const { shifts } = health;
  health.witnesses += 1;
  learnUsual(health);
  const hasLostCookie = changes.some(({ field }) => field === 'deviceId');
  const hasMoved = changes.some(({ field }) => field === 'ip');
  health.cookieLoss += (Number(hasLostCookie) - health.cookieLoss) / COOKIE_LOSS.witnesses;

  for (const shift of shifts) {
    // A device that has not been back since the reset says nothing about whether cookies are kept again.
    // Nor does an account that knew the balancer's network already say that the balancer is gone.
    const isSilent =
      shift.field === 'deviceId' ? clues.outdated : !hasMoved && clues.proxy?.[0] === shift.value;
    if (!isSilent) follow(health, shift, changes, witness);
    if (shift.quiet === 0 && isReset(shift) && timeMs - shift.openedAtMs >= COOKIE_LOSS.resetAfterMs)
      health.cookiesResetAtMs = timeMs - COOKIE_LOSS.resetAfterMs;
  }
  for (const change of changes) {
    if (!shifts.some(({ value }) => value === change.value)) sight(health, change, witness, timeMs);
  }
  for (const shift of health.shifts) {
    if (hasEnded(shift)) close(health, shift);
    else updateCertainty(health, shift);
  }
}
