import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { mmdbBuildDate } from '../mmdb.js';
import { networkDataVersion } from '../network/table-file.js';
import { type AddressDataOptions, filesInUse } from './files.js';

export interface GeoDataDate {
  name: string;
  date: Date;
}

const dateIn = (text: string): Date => new Date(text.replace(/^.*[._](\d{4})(\d\d)(\d\d).*$/s, '$1-$2-$3'));

async function bundledPlaces(): Promise<GeoDataDate[]> {
  // It names the archive that the data came from, as in GeoLite2-City-CSV_20231115.zip.
  const checksum = createRequire(import.meta.url).resolve('geoip-lite/data/city.checksum');
  return [{ name: 'Places (bundled GeoLite2)', date: dateIn(await readFile(checksum, 'utf8')) }];
}

const datesOfFiles = (role: string, paths: readonly string[]): Promise<GeoDataDate[]> =>
  Promise.all(
    paths.map(async (path) => ({ name: `${role} (${basename(path)})`, date: await mmdbBuildDate(path) })),
  );

/** When each database in use was made. It loads none of them. */
export async function geoDataDates(options: AddressDataOptions): Promise<GeoDataDate[]> {
  const [cityFiles, asnFiles] = [filesInUse(options, 'city'), filesInUse(options, 'asn')];
  const places = cityFiles.length > 0 ? await datesOfFiles('Places', cityFiles) : await bundledPlaces();
  const owners =
    asnFiles.length > 0
      ? await datesOfFiles('Network owners', asnFiles)
      : [{ name: 'Network owners (bundled)', date: dateIn(networkDataVersion()) }];
  return [...places, ...owners];
}
