import { Random } from '../random.js';
import { atlasFor, type AddressKind, type IpVersion } from './atlas.js';
import { addressIn } from './blocks.js';
import { COUNTRIES } from './countries.js';

export interface AddressWish {
  /** ISO 3166-1 alpha-2. */
  country: string;
  kind?: AddressKind;
  /** As the geo data spells it. */
  city?: string;
  version?: IpVersion;
}

/** Gives addresses in real networks, the same ones for the same seed. They are data: never contact them. */
export function createAddressPicker(seed = 1): (wish: AddressWish) => string {
  const random = new Random(seed);
  const atlas = atlasFor(0);
  return ({ country: code, kind = 'isp', city, version = 4 }) => {
    const country = COUNTRIES.find((known) => known.code === code);
    if (!country)
      throw new RangeError(`${code} is not one of ${COUNTRIES.map((known) => known.code).join(', ')}`);
    const choices = atlas
      .poolsOf(kind, country, version)
      .map(({ blocks }) => (city === undefined ? blocks : blocks.filter((block) => block.city === city)))
      .filter((blocks) => blocks.length > 0);
    if (choices.length === 0)
      throw new RangeError(`No IPv${version} ${kind} network is known in ${city ?? code}`);
    return addressIn(random.pick(random.pick(choices)), random.seed(), random.seed());
  };
}
