// Bounded by the number of networks in the address data.
const keys = new Map<number | undefined, string>();

/** Such as `AS3320`. Each is built once: one string is compared many times faster than two that are equal. */
export function asnKey(asn: number | undefined): string {
  let key = keys.get(asn);
  if (key === undefined) keys.set(asn, (key = `AS${asn}`));
  return key;
}
