import { hash } from 'node:crypto';
import { html } from '#presentation';
import { type Challenge, solveChallenge } from '#sdk';

// The same for every challenge, so that a policy can allow it by its hash.
const SCRIPT = `(async (place) => {
  const form = place.closest('form');
  try {
    place.firstElementChild.value = await (${String(solveChallenge)})(JSON.parse(place.dataset.challenge), place);
    HTMLFormElement.prototype.submit.call(form);
  } catch (error) {
    for (const part of document.querySelectorAll('[data-porchlight-working]')) part.hidden = true;
    for (const part of document.querySelectorAll('[data-porchlight-failed]')) part.hidden = false;
    throw error;
  }
})(document.currentScript.previousElementSibling);`;

/** `strict-dynamic` lets the script load a provider's widget, which brings its own frames and styles. */
export const CONTENT_SECURITY_POLICY = [
  `script-src 'sha256-${hash('sha256', SCRIPT, 'base64')}' 'strict-dynamic'`,
  "object-src 'none'",
  "base-uri 'none'",
  "frame-ancestors 'self'",
].join('; ');

/** Put inside a form, it solves the challenge and submits the form with the solution. It has no text of its own. */
export function formPartOf(challenge: Challenge): string {
  const place = html`<div data-challenge="${JSON.stringify(challenge)}">
    <input type="hidden" name="porchlight_solution" />
  </div>`;
  return `${String(place)}<script>${SCRIPT}</script>`;
}
