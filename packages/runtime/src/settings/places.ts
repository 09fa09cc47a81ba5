import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { z } from 'zod';
import { addressRange, listOf, oneOf } from './kinds.js';

// The format puts this marker within the last 128 KiB of a file.
const MMDB_MARKER = '\xab\xcd\xefMaxMind.com';
const MMDB_TAIL_BYTES = 128 * 1024;

/** What a file calls itself, such as GeoLite2-City. Undefined if it is no readable database. */
function databaseType(path: string): string | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const tail = Buffer.alloc(MMDB_TAIL_BYTES);
    readSync(file, tail, 0, tail.length, Math.max(0, fstatSync(file).size - tail.length));
    const markerAt = tail.lastIndexOf(MMDB_MARKER, undefined, 'latin1');
    if (markerAt < 0) return undefined;
    // A string follows its key, after a byte whose low five bits are its length.
    const [, control = '', rest = ''] = /database_type(.)(.*)/s.exec(tail.toString('latin1', markerAt)) ?? [];
    return rest.slice(0, control.charCodeAt(0) & 0x1f);
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

// Not `listOf`: a path may hold spaces.
const mmdbFiles = (wrongType: RegExp, error: string) =>
  z
    .string()
    .transform((text) => text.split(',').flatMap((path) => path.trim() || []))
    .refine((paths) => paths.every((path) => databaseType(path) !== undefined), {
      error: 'must name .mmdb files that are readable and unpacked',
    })
    .refine((paths) => !paths.some((path) => wrongType.test(databaseType(path) ?? '')), { error });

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
  PORCHLIGHT_NAT64_PREFIXES: listOf(
    addressRange.refine(
      (range) => /:.*\/(32|40|48|56|64|96)$/.test(range),
      'must be an IPv6 prefix of 32, 40, 48, 56, 64 or 96 bits',
    ),
  )
    .default([])
    .describe(
      'Prefixes of your own under which a translator shows IPv4 clients. Those in `64:ff9b::/32` need no entry.',
    ),
  PORCHLIGHT_CITY_MMDB: mmdbFiles(
    /^(?!.*(city|country|location)).*\basn\b/i,
    'names an ASN database, which holds no places',
  )
    .default([])
    .describe('City or country `.mmdb` files, comma-separated, in place of the bundled places of 2023.'),
  PORCHLIGHT_ASN_MMDB: mmdbFiles(
    /^(?!.*(asn|isp)).*\b(city|country)\b/i,
    'names a city or country database, which holds no network owners',
  )
    .default([])
    .describe('ASN `.mmdb` files, comma-separated, in place of the bundled network owners.'),
  PORCHLIGHT_ADDRESS_DATA_DIR: z
    .string()
    .optional()
    .describe(
      'Where `porchlight data update` keeps its files. By default, `address-data` in the data folder.',
    ),
  PORCHLIGHT_NETWORK_KINDS: listOf(networkKind)
    .default([])
    .describe(
      'Corrects what a network is taken for, as in `AS64500=hosting,192.0.2.0/24=vpn`. ' +
        'The kinds are `isp`, `mobile`, `hosting`, `vpn` and `relay`.',
    ),
};
