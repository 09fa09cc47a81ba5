import { type Address, sourceOfAddress } from '../address.js';
import { openOwnerFiles, openPlaceFiles } from '../mmdb.js';
import { loadNetworkTable } from '../network/table-file.js';
import type { DataKind } from './files.js';

const SAMPLES = 4096;
// Real data knows nearly every address in use, and they lie in well over 50 countries and networks.
const MIN_KNOWN_SHARE = 0.8;
const MIN_DISTINCT = 20;

/** Addresses spread evenly over the part of IPv4 that is in use. */
function sampleAddresses(): Address[] {
  const table = loadNetworkTable();
  const spread = Array.from({ length: SAMPLES }, (_, index): Address => [
    index * (2 ** 32 / SAMPLES) + 0x10101,
  ]);
  return spread.filter((address) => table.find(address));
}

async function answersOf(kind: DataKind, path: string, addresses: Address[]): Promise<unknown[]> {
  if (kind === 'city') {
    const findPlace = await openPlaceFiles([path]);
    return addresses.map((address) => findPlace(sourceOfAddress(address), address)?.country);
  }
  const findOwner = await openOwnerFiles([path]);
  return addresses.map((address) => findOwner(sourceOfAddress(address), address)?.asn);
}

/** Throws unless the file answers as a whole database of its kind would. An empty one would blind detection. */
export async function checkDataFile(kind: DataKind, path: string): Promise<void> {
  const addresses = sampleAddresses();
  const known = (await answersOf(kind, path, addresses)).filter((answer) => answer !== undefined);
  const what = kind === 'city' ? 'countries' : 'networks';
  if (known.length < addresses.length * MIN_KNOWN_SHARE)
    throw new Error(`it knows the ${what} of only ${known.length} of ${addresses.length} addresses in use`);
  if (new Set(known).size < MIN_DISTINCT)
    throw new Error(`it puts all addresses in fewer than ${MIN_DISTINCT} ${what}`);
}
