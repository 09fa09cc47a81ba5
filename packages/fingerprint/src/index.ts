export * from './fingerprint.js';
export { type Address, parseAddress, parseRange, sourceOf } from './address.js';
export * from './data/index.js';
export { isScript } from './device/words.js';
export { createEnricher, type Enricher, type EnricherOptions, hashCookie } from './enricher.js';
export { canonicalPrefix, parseAsn } from './network/spelling.js';
export { loadNetworkTable } from './network/table-file.js';
export { loadBundledPlaces } from './place/bundled.js';
export { placeLabel } from './place/label.js';
