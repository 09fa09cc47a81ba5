import type { LinkFacts } from '#store';

const CHECKS = {
  nothing: 'but the certificate is not checked: set sslmode=verify-full',
  authority: "and the certificate's authority is checked",
  'authority and name': "and the certificate's authority and name are checked",
};

/** What `doctor` says of the link to a Postgres of the operator's own. */
export function describeLink({ tls, pooled, notifications, connections }: LinkFacts): string {
  const link = pooled ? 'The link to the pooler' : 'The link';
  const sentences = [
    tls ? `${link} is encrypted (${tls.protocol}), ${CHECKS[tls.checks]}.` : `${link} is not encrypted.`,
    `${connections.used} of ${connections.max} connections are in use.`,
  ];
  if (!notifications) {
    sentences.push('Notifications do not get through, so Porchlight polls: set DATABASE_DIRECT_URL.');
  }
  return sentences.join(' ');
}
