import type { IssuedChallenge } from '../challenges.js';

export const SOLUTION_FIELD = 'porchlight_solution';
export const SOLUTION_HEADER = 'porchlight-solution';

/** A posted form: a `FormData`, a `URLSearchParams`, or the object that a body parser made of it. */
export type FormFields = Iterable<[string, unknown]> | Record<string, unknown>;

const WORDING = {
  en: {
    title: 'One moment',
    working: 'A quick check keeps your account safe. You will be signed in when it is done.',
    failed: 'The check could not be completed. Go back and try again.',
    noScript: 'This check needs JavaScript. Switch it on, then go back and try again.',
  },
  de: {
    title: 'Einen Moment',
    working: 'Eine kurze Prüfung schützt Ihr Konto. Danach geht die Anmeldung weiter.',
    failed: 'Die Prüfung ist fehlgeschlagen. Gehen Sie zurück und versuchen Sie es erneut.',
    noScript: 'Diese Prüfung braucht JavaScript. Schalten Sie es ein und versuchen Sie es erneut.',
  },
};

const MAX_DEPTH = 5;

const escape = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Spells a parsed value as the form did: a list as repeats, and a nested one as `user[email]`. */
function flatten(name: string, value: unknown, depth = 0): [string, string][] {
  if (typeof value === 'string') return [[name, value]];
  if (typeof value !== 'object' || value === null || depth === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    flatten(Array.isArray(value) ? name : `${name}[${key}]`, part, depth + 1),
  );
}

export function fieldsOf(form: FormFields): [string, string][] {
  const entries = Symbol.iterator in form ? [...form] : Object.entries(form);
  return entries.flatMap(([name, value]) => flatten(name, value));
}

/** Solves the challenge and posts the same form again, so that nobody has to type their password twice. */
export function challengePage(challenge: IssuedChallenge, form: FormFields, acceptLanguage = ''): string {
  const language = /^de\b/i.test(acceptLanguage) ? 'de' : 'en';
  const { title, working, failed, noScript } = WORDING[language];
  const inputs = fieldsOf(form)
    .filter(([name]) => name !== SOLUTION_FIELD)
    .map(([name, value]) => `<input type="hidden" name="${escape(name)}" value="${escape(value)}">`);
  return `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<style>main { max-width: 26rem; margin: 20vh auto; padding: 1rem; font: 1rem/1.5 system-ui, sans-serif }</style>
<main>
<h1>${title}</h1>
<form method="post">
<p data-porchlight-working role="status">${working}</p>
<p data-porchlight-failed role="alert" hidden>${failed}</p>
<noscript><p>${noScript}</p></noscript>
${inputs.join('\n')}
${challenge.html}
</form>
</main>
</html>`;
}
