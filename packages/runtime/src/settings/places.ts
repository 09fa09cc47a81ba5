import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { z } from 'zod';
import { addressRange, listOf, oneOf } from './kinds.js';

// The format puts this marker within the last 128 KiB of a file.
const MMDB_MARKER = Buffer.from('\xab\xcd\xefMaxMind.com', 'latin1');
const MMDB_TAIL_BYTES = 128 * 1024;

function isMmdb(path: string): boolean {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const tail = Buffer.alloc(MMDB_TAIL_BYTES);
    readSync(file, tail, 0, tail.length, Math.max(0, fstatSync(file).size - tail.length));
    return tail.includes(MMDB_MARKER);
  } catch {
    return false;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

// Not `listOf`: a path may hold spaces.
const mmdbFiles = z
  .string()
  .transform((text) => text.split(',').flatMap((path) => path.trim() || []))
  .refine((paths) => paths.every(isMmdb), { error: 'must name .mmdb files that are readable and unpacked' });

const networkKind = z
  .string()
  .transform((text) => {
    const [, network = '', kind = ''] = /^(.*)=(.*)$/.exec(text) ?? [];
    return { network: network.toUpperCase(), kind: kind.toLowerCase() };
  })
  .pipe(
    z.object({
      network: z.string().refine((text) => /^AS\d+$/.test(text) || addressRange.safeParse(text).success, {
        error: 'must be pairs such as AS64500=hosting or 192.0.2.0/24=vpn',
      }),
      kind: oneOf('isp', 'mobile', 'hosting', 'vpn', 'relay'),
    }),
  );

export const placeSettings = {
  PORCHLIGHT_TRUSTED_NETWORKS: listOf(addressRange)
    .default([])
    .describe('Networks, such as an office, that are never hostile and always familiar.'),
  PORCHLIGHT_CITY_MMDB: mmdbFiles
    .default([])
    .describe('City or country `.mmdb` files, comma-separated, in place of the bundled places of 2023.'),
  PORCHLIGHT_ASN_MMDB: mmdbFiles
    .default([])
    .describe('ASN `.mmdb` files, comma-separated, in place of the bundled network owners.'),
  PORCHLIGHT_NETWORK_KINDS: listOf(networkKind)
    .default([])
    .describe(
      'Corrects what a network is taken for, as in `AS64500=hosting,192.0.2.0/24=vpn`. ' +
        'The kinds are `isp`, `mobile`, `hosting`, `vpn` and `relay`.',
    ),
};
