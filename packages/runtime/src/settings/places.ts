import { addressRange, listOf } from './kinds.js';

export const placeSettings = {
  PORCHLIGHT_TRUSTED_NETWORKS: listOf(addressRange)
    .default([])
    .describe('Networks, such as an office, that are never hostile and always familiar.'),
};
