import type { Challenge } from '../browser/solve.js';
import type { IssuedChallenge } from '../challenges.js';
import type { HeaderReader } from '../headers.js';
import type { SessionStatus } from '../sessions.js';
import { challengePage, type FormFields } from './challenge-page.js';

export const EXPLANATIONS = {
  challenge_required: 'Solve the challenge, and send this again with its solution.',
  blocked: 'Signing in is not possible from here right now.',
  password_reset_required: 'Someone else knows this password. Reset it to go on.',
  session_unverified: 'Confirm this sign-in first, with the link in the mail that was sent to you.',
  session_revoked: 'This session was signed out.',
  session_unknown: 'This session could not be checked. Try again, or sign in again.',
};

/** Why a request may not go on. */
export interface Refusal {
  code: keyof typeof EXPLANATIONS;
  session?: Exclude<SessionStatus, 'active'>;
  challenge?: IssuedChallenge;
  /** Where a browser is sent instead. */
  location?: string | undefined;
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string;
}

/** Without the parts that only a page needs. */
export function bareChallenge(issued: IssuedChallenge): Challenge {
  if (issued.provider === 'pow') return { provider: issued.provider, puzzle: issued.puzzle };
  return { provider: issued.provider, siteKey: issued.siteKey, scriptUrl: issued.scriptUrl };
}

/** The challenge page posts the form again from our own origin, which would let a forged one past a CSRF check. */
function isFromOwnPage(header: HeaderReader): boolean {
  const site = header('sec-fetch-site');
  if (site !== undefined) return site === 'same-origin';
  const origin = header('origin') ?? '';
  return URL.canParse(origin) && new URL(origin).host === (header('x-forwarded-host') ?? header('host'));
}

/** A page or a redirect for a browser that is loading a page, and a problem document for anything else. */
export function answerTo(refusal: Refusal, header: HeaderReader, form?: FormFields): Answer {
  const { code, session, challenge, location } = refusal;
  const answer = (status: number, headers: Record<string, string>, body = ''): Answer => ({
    status,
    headers: { 'cache-control': 'no-store', ...headers },
    body,
  });
  const wantsPage = header('accept')?.includes('text/html');
  if (wantsPage && location !== undefined) return answer(303, { location });
  if (wantsPage && challenge && form && isFromOwnPage(header)) {
    return answer(
      403,
      {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': challenge.contentSecurityPolicy,
      },
      challengePage(challenge, form, header('accept-language')),
    );
  }
  const detail = EXPLANATIONS[code];
  if (wantsPage) return answer(403, { 'content-type': 'text/plain; charset=utf-8' }, detail);
  const problem = { title: 'Forbidden', status: 403, detail, code, session, location };
  const body = JSON.stringify({ ...problem, challenge: challenge && bareChallenge(challenge) });
  return answer(403, { 'content-type': 'application/problem+json' }, body);
}
