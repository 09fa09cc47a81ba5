export { mmdbBuildDate } from '../mmdb.js';
export { checkDataFile } from './check.js';
export { geoDataDates, type GeoDataDate } from './dates.js';
export { configuredFiles, DATA_KINDS, type DataKind, downloadedFile } from './files.js';
