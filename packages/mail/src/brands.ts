import { type BrandOf, loadBrands } from '#presentation';
import type { Settings } from '#runtime';

const loaded = new WeakMap<Settings, BrandOf>();

/** Files are read once, so that a later edit cannot break a running process. */
export function brandsOf(settings: Settings): BrandOf {
  const brandOf = loaded.get(settings) ?? loadBrands(settings);
  loaded.set(settings, brandOf);
  return brandOf;
}
