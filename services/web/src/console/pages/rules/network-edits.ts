import { quote } from '#events';
import { canonicalPrefix, parseAsn } from '#fingerprint';
import { html } from '#presentation';
import { RulesError, withBlock, withOffice } from '#rules';
import { checkbox, fieldGrid, selectField, textField } from '../../fields.js';
import type { Edit } from './edit.js';

const HOUR_MS = 3_600_000;
const DURATIONS = [
  ['1', '1 hour'],
  ['24', '1 day'],
  ['168', '1 week'],
  ['720', '30 days'],
  ['always', 'Until it is removed'],
] as const;

export const exempt: Edit = {
  title: 'Exempt an office',
  verb: 'Exempt it',
  fields: ['network'],
  form: ({ network }) =>
    html`<p class="muted">
        Logins from it are always allowed and cause no mail, and it never counts as an attacker.
      </p>
      ${textField({ name: 'network', label: 'The office’s address or prefix', value: network, placeholder: '192.0.2.0/24', required: true })}`,
  apply({ network = '' }, document) {
    const ip = canonicalPrefix(network);
    if (ip === undefined)
      throw new RulesError(`${quote(network)} is not an address or a prefix, such as 192.0.2.0/24`);
    return { document: withOffice(document, ip), scope: { ip } };
  },
};

export const block: Edit = {
  title: 'Block a network',
  verb: 'Block it',
  fields: ['network', 'hours', 'spare', 'note'],
  form: ({ network, hours = '24', spare, note }) => [
    fieldGrid([
      textField({
        name: 'network',
        label: 'Address, prefix or AS number',
        value: network,
        placeholder: '198.51.100.0/24 or AS64500',
        required: true,
      }),
      selectField({ name: 'hours', label: 'For', value: hours }, [...DURATIONS]),
    ]),
    textField({ name: 'note', label: 'Why (optional)', value: note }),
    checkbox('spare', 'Let owners in on their known devices', spare !== undefined),
  ],
  apply({ network = '', hours = '24', spare, note }, document) {
    const [ip, asn] = [canonicalPrefix(network), parseAsn(network)];
    if (ip === undefined && asn === undefined)
      throw new RulesError(`${quote(network)} is not an address, a prefix or an AS number`);
    if (!DURATIONS.some(([value]) => value === hours))
      throw new RulesError('Choose how long the block lasts');
    const blocked = withBlock(document, {
      network: ip ?? `AS${asn ?? 0}`,
      untilMs: hours === 'always' ? undefined : Date.now() + Number(hours) * HOUR_MS,
      sparesKnownDevices: spare !== undefined,
      note: note?.trim() ? note.trim() : undefined,
    });
    return { document: blocked, scope: { ip, asn } };
  },
};
