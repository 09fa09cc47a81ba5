import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ServiceContext } from '#host';
import { loginOf } from '#mail';
import { confirmLogin, denyLogin, signOutEverywhere } from '#accounts';
import { type Answer, readAnswer, saveAnswer } from '#store';
import { type Page, sendPage } from './layout.js';
import { Refusal } from './refusal.js';
import { confirmedPage, deniedPage, questionPage, type Review } from './review-pages.js';
import { type LinkRoute, openVisit } from './visit.js';

async function openReview(context: ServiceContext, request: FastifyRequest<LinkRoute>): Promise<Review> {
  const visit = await openVisit(context, 'review', request);
  if (!visit.link.message) throw new Refusal('unknown');
  return { ...visit, message: visit.link.message };
}

/** A change that names no login is answered under the id of its notice. */
const answerTo = ({ db }: ServiceContext, { link, message }: Review): Promise<Answer | undefined> =>
  readAnswer(db, link.app, link.account, loginOf(message.notice)?.eventId ?? link.id);

/** The answer so far. A dropped address may see a "No" that stands, and do nothing else. */
async function admit(context: ServiceContext, review: Review): Promise<Answer | undefined> {
  const answer = await answerTo(context, review);
  if (answer !== 'denied' && review.standing === 'dropped')
    throw new Refusal('oldAddress', review.translator);
  return answer;
}

async function answerYes(context: ServiceContext, review: Review): Promise<Page> {
  const { link, message, translator } = review;
  if ((await admit(context, review)) === 'denied') return deniedPage(review, true);
  if (review.standing !== 'trusted') {
    // An owner who changed the address is thanked at the old one, but nothing is trusted on its word.
    if (message.notice.kind === 'email_changed') return confirmedPage(review);
    throw new Refusal('oldAddress', translator);
  }
  const login = loginOf(message.notice);
  const result = login && (await confirmLogin(context, link.app, link.account, login));
  if (result === 'gone') throw new Refusal('expired', translator);
  return result === 'denied_before' ? deniedPage(review, true) : confirmedPage(review);
}

/** Works from an old address too: that is where the owner is, once an intruder has changed it. */
async function answerNo(context: ServiceContext, review: Review): Promise<void> {
  const { id, app, account } = review.link;
  if ((await admit(context, review)) === 'denied') return;
  const login = loginOf(review.message.notice);
  if (login) {
    if ((await denyLogin(context, app, account, login)) === 'gone')
      throw new Refusal('expired', review.translator);
  } else {
    await signOutEverywhere(context, app, account, 'user', { deniedAt: review.message.to.email ?? '' });
    await saveAnswer(context.db, app, account, id, 'denied');
  }
}

/** "Was this you?" Opening it changes nothing, because mail scanners open links. */
export function addReviewRoutes(scope: FastifyInstance, context: ServiceContext): void {
  scope.get<LinkRoute>('/review/:token', async (request, reply) => {
    const review = await openReview(context, request);
    const answer = await admit(context, review);
    const page = answer === 'denied' ? deniedPage(review) : questionPage(review, answer === 'confirmed');
    return sendPage(context, reply, review.translator, page);
  });

  scope.post<LinkRoute>('/review/:token', async (request, reply) => {
    const review = await openReview(context, request);
    const answer = request.body?.answer;
    if (answer !== 'yes' && answer !== 'no') throw new Refusal('form', review.translator, 400);
    if (answer === 'yes')
      return sendPage(context, reply, review.translator, await answerYes(context, review));
    await answerNo(context, review);
    // Read again, because the answer may have made this link's address the trusted one.
    return sendPage(context, reply, review.translator, deniedPage(await openReview(context, request)));
  });
}
