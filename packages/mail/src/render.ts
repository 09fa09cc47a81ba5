import type { ServiceContext } from '#host';
import {
  type BrandOf,
  fillTemplate,
  findTemplate,
  html,
  loadBrands,
  type TemplateField,
  type Voice,
  voiceFor,
} from '#presentation';
import type { Settings } from '#runtime';
import { type Delivery, type Mailbox, type MailNotice, readDigest } from '#store';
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
const loaded = new WeakMap<Settings, BrandOf>();

/** Files are read once, so that a later edit cannot break a running process. */
export function brandsOf(settings: Settings): BrandOf {
  const brandOf = loaded.get(settings) ?? loadBrands(settings);
  loaded.set(settings, brandOf);
  return brandOf;
}

// One space stays, because nodemailer finds the logo by the space before its `src`.
const unindent = (markup: string): string => markup.replace(/\n\s+/g, '\n ');

function layOut(letter: Letter, voice: Voice): Pick<RenderedMail, 'subject' | 'text' | 'html'> {
  const { brand, language } = voice;
  const text = textContent(letter, voice);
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
      field === 'content' ? html`${htmlContent(letter, voice)}${htmlFooter(letter)}` : html`${fields[field]}`,
    );
  const ownText = findTemplate(brand.templates, letter.kind, language, 'txt');
  const ownHtml = findTemplate(brand.templates, letter.kind, language, 'html');
  return {
    subject: letter.subject,
    text: ownText === undefined ? text : fillTemplate(ownText, (field) => fields[field] ?? ''),
    html:
      ownHtml === undefined ? unindent(String(htmlDocument(letter, voice))) : fillTemplate(ownHtml, markupOf),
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
    voice: voiceFor(brandsOf(context.settings)(delivery.app), to),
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
  return { to: to.email ?? '', ...layOut(letter, stationery.voice) };
}
