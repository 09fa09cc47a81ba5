import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';

/** Makes `NAME.pem` and `NAME.key` in a folder: an authority, or with `issuer` a certificate for 127.0.0.1. */
export function makeCertificate(folder: string, name: string, issuer?: { cert: string; key: string }) {
  const [cert, key] = [join(folder, `${name}.pem`), join(folder, `${name}.key`)];
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name}`.split(' ');
  if (issuer)
    request.push('-CA', issuer.cert, '-CAkey', issuer.key, '-addext', 'subjectAltName=IP:127.0.0.1');
  execFileSync('openssl', [...request, '-out', cert, '-keyout', key], { stdio: 'ignore' });
  chmodSync(key, 0o600);
  return { cert, key };
}
