export * from './fingerprint.js';
export { sourceOf } from './address.js';
export { geoDataDates, type GeoDataDate } from './data-dates.js';
export { createEnricher, type Enricher, type EnricherOptions } from './enricher.js';
export { loadNetworkTable } from './network/table-file.js';
export { loadBundledPlaces } from './place/bundled.js';
export { placeLabel } from './place/label.js';
