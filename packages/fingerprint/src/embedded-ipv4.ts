// The IPv6 addresses that stand for an IPv4 client. Read as IPv6, all such clients would share one place and one source.
// Only the prefix decides. A client chooses the second half of its own address, so ISATAP's form there proves nothing.

/** Four 32-bit words. */
export type IPv6 = readonly [number, number, number, number];

/** 64:ff9b::/32, which holds the well-known NAT64 prefix and the one for local use, 64:ff9b:1::/48. */
const NAT64 = 0x0064ff9b;
/** 2002::/16 */
export const SIX_TO_FOUR = 0x2002;
/** 2001::/32 */
const TEREDO = 0x20010000;
const MULTICAST_OCTET = 224;

/** The IPv4 address after a translator's prefix of 32, 40, 48, 56, 64 or 96 bits. RFC 6052 skips the ninth byte. */
export function afterPrefix(words: IPv6, bits: number): number {
  if (bits === 96) return words[3];
  const bytes = words.flatMap((word) => [word >>> 24, (word >>> 16) & 255, (word >>> 8) & 255, word & 255]);
  return bytes
    .toSpliced(8, 1)
    .slice(bits / 8, bits / 8 + 4)
    .reduce((value, byte) => value * 256 + byte, 0);
}

/** Within 64:ff9b:1::/48 a site may use any length of prefix. The zeros after the IPv4 address show which. */
function localPrefixBits([, , third, fourth]: IPv6): number {
  if ((fourth & 0xffffff) !== 0) return 96;
  if (fourth !== 0) return 64;
  return (third & 255) !== 0 ? 56 : 48;
}

/** What the site's own stack or translator wrote: mapped, SIIT, IPv4-compatible or NAT64. */
export function translatedIPv4(words: IPv6): number | undefined {
  const [first, second, third, fourth] = words;
  if (first === NAT64) {
    if (second >>> 16 === 1) return afterPrefix(words, localPrefixBits(words));
    return second === 0 && third === 0 ? fourth : undefined;
  }
  if (first !== 0 || second !== 0) return undefined;
  // ::1 is the loopback address, not 0.0.0.1.
  return third === 0xffff || third === 0xffff0000 || (third === 0 && fourth >>> 24 !== 0)
    ? fourth
    : undefined;
}

/** The client's end of a 6to4 or Teredo tunnel. Teredo writes it with every bit inverted. */
export function tunnelledIPv4([first, second, , fourth]: IPv6): number | undefined {
  if (first !== TEREDO && first >>> 16 !== SIX_TO_FOUR) return undefined;
  const ipv4 = (first === TEREDO ? ~fourth : (first << 16) | (second >>> 16)) >>> 0;
  return ipv4 >>> 24 < MULTICAST_OCTET ? ipv4 : undefined;
}
