import { type Html, html, type Translator } from '#presentation';
import type { AccountChangeEntry } from '#store';
import { icon } from './icons.js';
import type { Page } from './layout.js';
import { buttonLabel, devicesLink, facts, type Review } from './review-pages.js';
import { reviewWording } from './review-wording.js';

/** "No" is one tap on a phone, and the user cannot take it back, so this page says what it does first. */
export function areYouSurePage(review: Review): Page {
  const {
    message: { notice },
    translator: { say },
    pathTo,
    csrfField,
  } = review;
  const { sureTitle, effect } = reviewWording(notice);
  const title = say(sureTitle);
  const body = html`<div class="card">
    ${icon('shield', 'warning')}
    <h1>${title}</h1>
    ${facts(review)}
    <p>${say(effect)}</p>
    <form class="answers" method="post" action="${pathTo('review')}">
      ${csrfField}
      <button type="submit" name="answer" value="no" class="danger">
        ${buttonLabel(say('sure.confirm'))}
      </button>
      <a class="button" href="${pathTo('review')}">${say('sure.back')}</a>
    </form>
  </div>`;
  return { title, body, showsPlaces: true };
}

function changeList(changes: AccountChangeEntry[], { say, shortMoment }: Translator): Html {
  const rows = changes.map(
    ({ type, time, ip }) =>
      html`<li>
        <strong>${say(`log.${type}`)}</strong>
        <span class="muted">${[shortMoment(Date.parse(time)), ip].filter(Boolean).join(' · ')}</span>
      </li>`,
  );
  return html`<section class="next">
    <h2>${say('denied.changes')}</h2>
    <p>${say('denied.changesWhy')}</p>
    <ul class="changes">
      ${rows}
    </ul>
  </section>`;
}

export function deniedPage(review: Review, changes: AccountChangeEntry[], triedToUndo = false): Page {
  const { say, brand, enforces } = review.translator;
  const signsOut = enforces.includes('sign-out');
  const { deniedTitle, why } = reviewWording(review.message.notice);
  const title = say(deniedTitle);
  const reset =
    brand.passwordResetUrl === undefined
      ? html`<p>${say('denied.resetYourself')}</p>`
      : html`<p><a class="button primary" href="${brand.passwordResetUrl}">${say('denied.reset')}</a></p>`;
  const body = html`<div class="card">
    ${icon('lock', signsOut ? 'success' : 'warning')}
    <h1>${title}</h1>
    ${triedToUndo && html`<p class="banner warning">${say('denied.final')}</p>`}
    <section class="next">
      ${signsOut && html`<h2>${say('denied.next')}</h2>`}
      <p>${say(why)}</p>
      ${reset}
    </section>
    ${changes.length > 0 && changeList(changes, review.translator)}
    <div class="note">
      <p>${say('denied.support')}</p>
      ${devicesLink(review)}
    </div>
  </div>`;
  return { title, body };
}
