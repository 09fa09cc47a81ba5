import type { Notice } from '#detection';
import { greetingName, inert, type MailKind, type Translator } from '#presentation';
import type { Digest, MailNotice, NoticeMessage } from '#store';
import type { LinkPurpose } from './links.js';
import {
  asksUser,
  explain,
  type Fact,
  factsOf,
  isChange,
  isLate,
  isSecondFactor,
  kindOf,
  sightingOf,
} from './notice.js';

export interface Link {
  label: string;
  url: string;
}

/** What a mail says, before it is laid out as text and as HTML. */
export interface Letter {
  kind: MailKind;
  subject: string;
  heading: string;
  name: string | undefined;
  intro: string;
  facts: Fact[];
  advice: string;
  /** Always the first link in the mail. */
  action: Link;
  /** Only in a digest. */
  items: { title: string; details: string[]; link: Link | undefined }[];
  more?: string;
  why: string[];
  otherLinks: Link[];
  footer: string;
}

export interface Stationery {
  translator: Translator;
  linkDays: number;
  nowMs: number;
  linkTo: (purpose: LinkPurpose, id: string) => string;
}

export type Addressee = Pick<NoticeMessage, 'accountName' | 'to'>;

const countIn = (notice: Notice): { count?: number } =>
  notice.kind === 'device_signed_out' ? { count: notice.devices } : {};

export const subjectOf = (notice: Notice, { say }: Translator): string =>
  say(`${kindOf(notice)}.subject`, countIn(notice));

function introOf(notice: Notice, { say, moment }: Translator): string {
  if (notice.kind === 'failed_attempts')
    return say('failed_attempts.intro', { count: notice.count, since: moment(notice.sinceMs) });
  const kind = kindOf(notice);
  if (kind !== 'device_signed_out')
    return say(`${kind}.intro`, 'count' in notice ? { count: notice.count } : {});
  return say(`device_signed_out.by_${'by' in notice ? notice.by : 'app'}`);
}

function commonParts(
  { to }: Addressee,
  { translator, linkDays }: Stationery,
  links: Link[],
): Pick<Letter, 'name' | 'otherLinks' | 'footer'> {
  const { supportUrl } = translator.brand;
  return {
    name: greetingName(to.name),
    otherLinks:
      supportUrl === undefined ? links : [...links, { label: translator.say('support'), url: supportUrl }],
    footer: translator.say('mail.footer', { email: inert(to.email ?? ''), count: linkDays }),
  };
}

export function noticeLetter({ id, message }: MailNotice, stationery: Stationery): Letter {
  const { translator, linkTo } = stationery;
  const { say, brand } = translator;
  const { notice } = message;
  const kind = kindOf(notice);
  const family = isChange(kind) ? 'change' : kind;
  const links: Link[] = [];
  const urgesReset =
    kind === 'account_entered' ||
    isSecondFactor(kind) ||
    (asksUser(notice) && !translator.enforces.includes('sign-out'));
  if (urgesReset && brand.passwordResetUrl)
    links.push({ label: say('denied.reset'), url: brand.passwordResetUrl });
  // At the old address, that page would not open.
  if (asksUser(notice) && kind !== 'email_changed')
    links.push({ label: say('mail.devices'), url: linkTo('devices', id) });
  return {
    ...commonParts(message, stationery, links),
    kind,
    subject: subjectOf(notice, translator),
    heading: say(`${kind}.heading`, countIn(notice)),
    intro: [
      introOf(notice, translator),
      isLate(notice, stationery.nowMs) &&
        say('mail.late', { time: translator.moment(sightingOf(notice).timeMs) }),
    ]
      .filter(Boolean)
      .join(' '),
    facts: factsOf(message, translator),
    advice: say(`${family}.advice`),
    action: { label: say(`${family}.button`), url: linkTo(asksUser(notice) ? 'review' : 'devices', id) },
    items: [],
    why: explain(notice, translator),
  };
}

function digestItem(
  { id, message: { notice } }: MailNotice,
  { translator, linkTo }: Stationery,
): Letter['items'][number] {
  const { deviceLabel, place, ip, timeMs } = sightingOf(notice);
  return {
    title: subjectOf(notice, translator),
    details: [
      [translator.device(deviceLabel), translator.place(place), ip].filter(Boolean).join(' · '),
      translator.moment(timeMs),
    ],
    link: asksUser(notice)
      ? { label: translator.say('digest.review'), url: linkTo('review', id) }
      : undefined,
  };
}

export function digestLetter(
  addressee: Addressee,
  { notices, total }: Digest,
  stationery: Stationery,
): Letter {
  const { say } = stationery.translator;
  const unlisted = total - notices.length;
  return {
    ...commonParts(addressee, stationery, []),
    kind: 'digest',
    subject: say('digest.subject', { count: total }),
    heading: say('digest.heading'),
    intro: say('digest.intro'),
    facts: [{ name: 'account', label: say('fact.account'), value: inert(addressee.accountName) }],
    advice: say('digest.advice'),
    action: { label: say('digest.button'), url: stationery.linkTo('devices', notices[0]?.id ?? '') },
    items: notices.map((notice) => digestItem(notice, stationery)),
    more: unlisted > 0 ? say('digest.more', { count: unlisted }) : undefined,
    why: [say('digest.why')],
  };
}
