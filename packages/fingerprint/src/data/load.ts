import { openOwnerFiles, openPlaceFiles } from '../mmdb.js';
import { loadNetworkTable } from '../network/table-file.js';
import type { FindOwner } from '../network/table.js';
import { loadBundledPlaces } from '../place/bundled.js';
import type { FindPlace } from '../place/place.js';
import { type AddressDataOptions, type DataKind, filesInUse, stampOf } from './files.js';

/** Opens files again only when they have changed, so the services of one process share one copy. */
function loaderOf<Data>(
  kind: DataKind,
  open: (files: readonly string[]) => Promise<Data>,
  bundled: () => Data,
) {
  let last: { stamp: string; data: Promise<Data> } | undefined;
  return (options: AddressDataOptions): Promise<Data> => {
    const files = filesInUse(options, kind);
    const stamp = stampOf(files);
    if (last?.stamp !== stamp)
      last = { stamp, data: files.length > 0 ? open(files) : Promise.resolve(bundled()) };
    return last.data;
  };
}

export const loadPlaces = loaderOf<FindPlace>('city', openPlaceFiles, loadBundledPlaces);

export const loadOwners = loaderOf<FindOwner>('asn', openOwnerFiles, () => {
  const table = loadNetworkTable();
  return (_ip, address) => table.find(address);
});
