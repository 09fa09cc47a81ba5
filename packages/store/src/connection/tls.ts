// pg reads `sslmode` in its own way, so the URL's TLS parameters are taken out and read here as libpq does.
import type { ConnectionOptions } from 'node:tls';
import { OperatorError, readPemFile } from '#runtime';

export interface TlsPolicy {
  /** The URL without its TLS parameters. */
  url: string;
  options: ConnectionOptions | false;
  /** Whether a server without TLS is accepted too. */
  optional: boolean;
  checks: 'nothing' | 'authority' | 'authority and name';
}

const TLS_PARAMETER = /^(ssl|sslmode|sslrootcert|sslcert|sslkey|uselibpqcompat)=/;
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
/** pg's own `ssl` parameter. */
const SSL_FLAGS: Record<string, string> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
  'no-verify': 'no-verify',
};

/** Works on the text, since writing a parsed URL out again could change how pg reads its password. */
function withoutTlsParameters(url: string): string {
  const at = url.indexOf('?');
  if (at < 0) return url;
  const kept = url
    .slice(at + 1)
    .split('&')
    .filter((pair) => !TLS_PARAMETER.test(pair));
  return url.slice(0, at) + (kept.length > 0 ? `?${kept.join('&')}` : '');
}

function modeOf(parameters: URLSearchParams, hasFiles: boolean): string {
  const implied = hasFiles || parameters.get('sslnegotiation') === 'direct' ? 'verify-full' : undefined;
  const mode =
    [parameters.get('sslmode'), implied, SSL_FLAGS[parameters.get('ssl') ?? ''], process.env.PGSSLMODE].find(
      Boolean,
    ) ?? 'prefer';
  if (!MODES.includes(mode)) throw new OperatorError(`sslmode must be one of ${MODES.join(', ')}`);
  return mode;
}

function checksOf(mode: string, hasAuthority: boolean): TlsPolicy['checks'] {
  if (mode === 'disable' || mode === 'no-verify') return 'nothing';
  // Anyone can get a certificate from a public authority, so without one of your own the name must match too.
  if (mode === 'verify-full' || (mode === 'verify-ca' && !hasAuthority)) return 'authority and name';
  return hasAuthority ? 'authority' : 'nothing';
}

export function tlsPolicyOf(url: string, caFile?: string): TlsPolicy {
  const parameters = new URL(url).searchParams;
  const read = (name: string): string | undefined => readPemFile(name, parameters.get(name) ?? undefined);
  const usesPublicRoots = parameters.get('sslrootcert') === 'system';
  const ca = readPemFile('DATABASE_CA_FILE', caFile) ?? (usesPublicRoots ? undefined : read('sslrootcert'));
  const [cert, key] = [read('sslcert'), read('sslkey')];
  const mode = modeOf(parameters, usesPublicRoots || (ca ?? cert ?? key) !== undefined);
  const checks = checksOf(usesPublicRoots && mode !== 'disable' ? 'verify-full' : mode, ca !== undefined);
  const options: ConnectionOptions = { ca, cert, key, rejectUnauthorized: checks !== 'nothing' };
  if (checks === 'authority') options.checkServerIdentity = () => undefined;
  return {
    url: withoutTlsParameters(url),
    options: mode !== 'disable' && options,
    optional: (mode === 'prefer' || mode === 'allow') && checks === 'nothing',
    checks,
  };
}
