import type { Notice } from '#detection';
import { isChange, isSecondFactor, kindOf, loginOf } from '#mail';
import type { MessageKey } from '#presentation';

/** The messages of the question, of the page that asks once more, and of the page after "No". */
type ReviewWording = Record<'intro' | 'sureTitle' | 'effect' | 'deniedTitle' | 'why', MessageKey>;

const LOGIN: ReviewWording = {
  intro: 'review.login',
  sureTitle: 'sure.title',
  effect: 'sure.effect',
  deniedTitle: 'denied.title',
  why: 'denied.why',
};

/** Nobody got in, so there is no device to sign out. */
const ATTEMPT: ReviewWording = {
  intro: 'review.attempt',
  sureTitle: 'sure.titleAttempt',
  effect: 'sure.effectAttempt',
  deniedTitle: 'denied.titleKeptOut',
  why: 'denied.whyAttempt',
};

/** The owner did sign in, and shares the session that a "No" ends. */
const SESSION: ReviewWording = {
  intro: 'review.session',
  sureTitle: 'sure.titleSession',
  effect: 'sure.effectSession',
  deniedTitle: 'denied.titleSession',
  why: 'denied.whySession',
};

export function reviewWording(notice: Notice): ReviewWording {
  const kind = kindOf(notice);
  if (isSecondFactor(kind)) return ATTEMPT;
  if (kind === 'session_moved') return SESSION;
  return {
    ...LOGIN,
    ...(isChange(kind) && { intro: 'review.change', sureTitle: 'sure.titleChange' }),
    // Any device may be the intruder's.
    ...(!loginOf(notice) && { effect: 'sure.effectAll', deniedTitle: 'denied.titleAll' }),
  };
}
