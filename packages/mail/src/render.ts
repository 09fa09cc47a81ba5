import type { ServiceContext } from '#host';
import {
  fillTemplate,
  findTemplate,
  html,
  type TemplateField,
  type Translator,
  translatorFor,
} from '#presentation';
import { type Delivery, type Mailbox, type MailNotice, readDigest } from '#store';
import { brandsOf } from './brands.js';
import { enforcementOf } from './enforcement.js';
import { htmlContent, htmlDocument, htmlFooter } from './html-part.js';
import { type Addressee, digestLetter, type Letter, noticeLetter, type Stationery } from './letter.js';
import { linkUrl } from './links.js';
import { textContent } from './text-part.js';

export type MailPayload =
  ({ kind: 'notice' } & MailNotice) | { kind: 'digest'; mailbox: Mailbox; message: Addressee };

export interface RenderedMail {
  to: string;
  subject: string;
  text: string;
  html: string;
}

export type MailContext = Pick<ServiceContext, 'settings' | 'db' | 'secrets' | 'publicUrl'>;

const DIGEST_ITEMS = 10;

// One space stays, because nodemailer finds the logo by the space before its `src`.
const unindent = (markup: string): string => markup.replace(/\n\s+/g, '\n ');

function layOut(letter: Letter, translator: Translator): Pick<RenderedMail, 'subject' | 'text' | 'html'> {
  const { brand, language } = translator;
  const text = textContent(letter, translator);
  const fields: Partial<Record<TemplateField, string>> = {
    ...Object.fromEntries(letter.facts.map(({ name, value }) => [name, value])),
    content: text,
    link: letter.action.url,
    subject: letter.subject,
    language,
    app: brand.name,
    name: letter.name,
    why: letter.why.join(' '),
  };
  const markupOf = (field: TemplateField): string =>
    String(
      field === 'content'
        ? html`${htmlContent(letter, translator)}${htmlFooter(letter)}`
        : html`${fields[field]}`,
    );
  const ownText = findTemplate(brand.templates, letter.kind, language, 'txt');
  const ownHtml = findTemplate(brand.templates, letter.kind, language, 'html');
  return {
    subject: letter.subject,
    text: ownText === undefined ? text : fillTemplate(ownText, (field) => fields[field] ?? ''),
    html:
      ownHtml === undefined
        ? unindent(String(htmlDocument(letter, translator)))
        : fillTemplate(ownHtml, markupOf),
  };
}

/** The mail that a delivery of the mail channel stands for. Changes nothing. */
export async function renderDelivery(
  context: MailContext,
  delivery: Pick<Delivery, 'id' | 'app' | 'payload'>,
): Promise<RenderedMail> {
  const payload = delivery.payload as MailPayload;
  const { to } = payload.message;
  const stationery: Stationery = {
    translator: translatorFor(
      brandsOf(context.settings)(delivery.app),
      to,
      await enforcementOf(context, delivery.app),
    ),
    nowMs: Date.now(),
    linkDays: context.settings.PORCHLIGHT_MAIL_LINK_DAYS,
    linkTo: (purpose, id) => linkUrl(context, purpose, id),
  };
  const letter =
    payload.kind === 'notice'
      ? noticeLetter(payload, stationery)
      : digestLetter(
          payload.message,
          await readDigest(context.db, payload.mailbox, delivery.id, DIGEST_ITEMS),
          stationery,
        );
  return { to: to.email ?? '', ...layOut(letter, stationery.translator) };
}
