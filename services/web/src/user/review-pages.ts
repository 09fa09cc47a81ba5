import { explain, factsOf, isChange, isSecondFactor, kindOf } from '#mail';
import { Html, html } from '#presentation';
import type { NoticeMessage } from '#store';
import { icon } from './icons.js';
import type { Page } from './layout.js';
import { reviewWording } from './review-wording.js';
import type { Visit } from './visit.js';

export interface Review extends Visit {
  message: NoticeMessage;
}

export function facts({ message, translator }: Review): Html {
  const rows = factsOf(message, translator).map(
    ({ label, value }) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
      </div>`,
  );
  return html`<dl class="facts">${rows}</dl>`;
}

export const devicesLink = ({ standing, pathTo, translator }: Review): Html | false =>
  standing === 'trusted' && html`<p><a href="${pathTo('devices')}">${translator.say('mail.devices')}</a></p>`;

// An apostrophe is harmless between tags, and left alone it keeps the label findable in the page's source.
export const buttonLabel = (text: string): Html => new Html(String(html`${text}`).replaceAll('&#39;', "'"));

export function questionPage(review: Review, confirmedBefore: boolean): Page {
  const {
    message: { notice },
    translator,
    pathTo,
    csrfField,
  } = review;
  const { say } = translator;
  const title = say('review.title');
  const showsPlaces = factsOf(review.message, translator).some(({ name }) => name === 'place');
  const reasons = isChange(notice.kind) ? [] : explain(notice, translator);
  const body = html`<div class="card">
    ${icon('shield', 'warning')}
    <h1>${title}</h1>
    <p>${say(reviewWording(notice).intro, { change: say(`${kindOf(notice)}.heading`) })}</p>
    ${confirmedBefore && html`<p class="banner success">${say('review.confirmedBefore')}</p>`}
    ${facts(review)}
    <form class="answers" method="post" action="${pathTo('review')}">
      ${csrfField}
      <button type="submit" name="answer" value="yes">${buttonLabel(say('review.yes'))}</button>
      <button type="submit" name="answer" value="ask" class="danger">${buttonLabel(say('review.no'))}</button>
    </form>
    ${
      reasons.length > 0 &&
      html`<section class="note">
        <h2>${say('review.why')}</h2>
        <ul>
          ${reasons.map((sentence) => html`<li>${sentence}</li>`)}
        </ul>
      </section>`
    }
    ${showsPlaces && html`<p class="note">${say('review.hint')}</p>`}
  </div>`;
  return { title, body, showsPlaces };
}

export function confirmedPage(review: Review): Page {
  const { say } = review.translator;
  const kind = kindOf(review.message.notice);
  const title = say('confirmed.title');
  const outcome =
    kind === 'blocked_login' || kind === 'account_entered' ? 'confirmed.blocked' : 'confirmed.login';
  const body = html`<div class="card">
    ${icon('check', 'success')}
    <h1>${title}</h1>
    <p>${say(isChange(kind) || isSecondFactor(kind) ? 'confirmed.change' : outcome)}</p>
    <div class="note">
      ${devicesLink(review)}
      <p><a href="${review.pathTo('review')}">${say('confirmed.undo')}</a></p>
    </div>
  </div>`;
  return { title, body };
}
