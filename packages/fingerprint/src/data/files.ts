import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The settings object fits. */
export interface AddressDataOptions {
  PORCHLIGHT_CITY_MMDB?: readonly string[];
  PORCHLIGHT_ASN_MMDB?: readonly string[];
  PORCHLIGHT_DATA_DIR?: string;
  PORCHLIGHT_ADDRESS_DATA_DIR?: string | undefined;
}

export const DATA_KINDS = ['city', 'asn'] as const;
export type DataKind = (typeof DATA_KINDS)[number];

export const configuredFiles = (options: AddressDataOptions, kind: DataKind): readonly string[] =>
  (kind === 'city' ? options.PORCHLIGHT_CITY_MMDB : options.PORCHLIGHT_ASN_MMDB) ?? [];

/** Where `porchlight data update` puts its file. */
export function downloadedFile(options: AddressDataOptions, kind: DataKind): string | undefined {
  const { PORCHLIGHT_ADDRESS_DATA_DIR: folder, PORCHLIGHT_DATA_DIR: dataDir } = options;
  const inFolder = folder ?? (dataDir && join(dataDir, 'address-data'));
  return inFolder && join(inFolder, `dbip-${kind}-lite.mmdb`);
}

/** The operator's own files, or else the downloaded one. With none, the bundled data serves. */
export function filesInUse(options: AddressDataOptions, kind: DataKind): readonly string[] {
  const configured = configuredFiles(options, kind);
  if (configured.length > 0) return configured;
  const downloaded = downloadedFile(options, kind);
  return downloaded && existsSync(downloaded) ? [downloaded] : [];
}

/** Changes whenever one of the files is replaced or rewritten. */
export const stampOf = (files: readonly string[]): string =>
  JSON.stringify(
    files.map((path) => {
      const { ino, size, mtimeMs } = statSync(path);
      return [path, ino, size, mtimeMs];
    }),
  );
