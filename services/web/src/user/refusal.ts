import { html, type Translator } from '#presentation';
import { icon } from './icons.js';
import type { Page } from './layout.js';

const STATUS = { unknown: 404, expired: 410, oldAddress: 403, form: 403, tooMany: 429, fault: 503 };
export type RefusalKind = keyof typeof STATUS;

/** Thrown by a route to answer with a page that says why not, and what to do. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    /** Known once the link has been recognised. */
    readonly translator?: Translator,
    readonly statusCode = STATUS[kind],
  ) {
    super(kind);
  }
}

export function refusalPage(kind: RefusalKind, { say }: Translator): Page {
  const title = say(`error.${kind}.title`);
  return {
    title,
    body: html`<div class="card">
      ${icon('info')}
      <h1>${title}</h1>
      <p>${say(`error.${kind}.text`)}</p>
    </div>`,
  };
}
