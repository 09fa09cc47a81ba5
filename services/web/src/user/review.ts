import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ServiceContext } from '#host';
import { loginOf } from '#mail';
import { confirmLogin, confirmPasswordChange, denyChange, denyLogin } from '#accounts';
import { type Answer, listRevokedChanges, readAnswer } from '#store';
import { areYouSurePage, deniedPage } from './denial-pages.js';
import { type Page, sendPage } from './layout.js';
import { Refusal } from './refusal.js';
import { confirmedPage, questionPage, type Review } from './review-pages.js';
import { type LinkRoute, openVisit } from './visit.js';

const MAX_CHANGES_SHOWN = 100;

async function openReview(context: ServiceContext, request: FastifyRequest<LinkRoute>): Promise<Review> {
  const visit = await openVisit(context, 'review', request);
  if (!visit.link.message) throw new Refusal('unknown');
  return { ...visit, message: visit.link.message };
}

/** A change that names no login is answered under the id of its notice. */
const answerIdOf = ({ link, message }: Review): string => loginOf(message.notice)?.eventId ?? link.id;

/** The answer so far. A link that went to a dropped email may see a "No" that stands, and do nothing else. */
async function admit({ db }: ServiceContext, review: Review): Promise<Answer | undefined> {
  const answer = await readAnswer(db, review.link.app, review.link.account, answerIdOf(review));
  if (answer !== 'denied' && review.standing === 'dropped')
    throw new Refusal('oldAddress', review.translator);
  return answer;
}

async function pageAfterNo({ db }: ServiceContext, review: Review, triedToUndo = false): Promise<Page> {
  const { app, account } = review.link;
  const changes =
    review.standing === 'dropped'
      ? []
      : await listRevokedChanges(db, app, account, answerIdOf(review), MAX_CHANGES_SHOWN);
  return deniedPage(review, changes, triedToUndo);
}

async function answerYes(context: ServiceContext, review: Review): Promise<Page> {
  const { link, message, translator } = review;
  if ((await admit(context, review)) === 'denied') return pageAfterNo(context, review, true);
  if (review.standing !== 'trusted') {
    // An owner who changed the address is thanked at the old one, but nothing is trusted on its word.
    if (message.notice.kind === 'email_changed') return confirmedPage(review);
    throw new Refusal('oldAddress', translator);
  }
  const login = loginOf(message.notice);
  const result = login && (await confirmLogin(context, link.app, link.account, login));
  if (result === 'gone') throw new Refusal('expired', translator);
  if (result === 'denied_before') return pageAfterNo(context, review, true);
  if (message.notice.kind === 'password_changed')
    await confirmPasswordChange(context, link.app, link.account, message.notice.sighting.timeMs);
  return confirmedPage(review);
}

/** Works from an old address too: that is where the owner is, once an intruder has changed it. */
async function answerNo(context: ServiceContext, review: Review): Promise<void> {
  const { id, app, account } = review.link;
  if ((await admit(context, review)) === 'denied') return;
  const { notice, to } = review.message;
  const [login, answeredAt] = [loginOf(notice), to.email ?? ''];
  const result = login
    ? await denyLogin(context, app, account, login, answeredAt)
    : await denyChange(context, app, account, {
        id,
        timeMs: 'sighting' in notice ? notice.sighting.timeMs : Date.now(),
        answeredAt,
      });
  if (result === 'gone') throw new Refusal('expired', review.translator);
}

/** "Was this you?" Opening it changes nothing, because mail scanners open links. */
export function addReviewRoutes(scope: FastifyInstance, context: ServiceContext): void {
  scope.get<LinkRoute>('/review/:token', async (request, reply) => {
    const review = await openReview(context, request);
    const answer = await admit(context, review);
    const page =
      answer === 'denied' ? await pageAfterNo(context, review) : questionPage(review, answer === 'confirmed');
    return sendPage(context, reply, review.translator, page);
  });

  scope.post<LinkRoute>('/review/:token', async (request, reply) => {
    const review = await openReview(context, request);
    const answer = request.body?.answer;
    let page: Page;
    if (answer === 'yes') page = await answerYes(context, review);
    else if (answer === 'ask') {
      page =
        (await admit(context, review)) === 'denied'
          ? await pageAfterNo(context, review)
          : areYouSurePage(review);
    } else if (answer === 'no') {
      await answerNo(context, review);
      // Read again, because the answer may have made this link's address the trusted one.
      page = await pageAfterNo(context, await openReview(context, request));
    } else throw new Refusal('form', review.translator, 400);
    return sendPage(context, reply, review.translator, page);
  });
}
