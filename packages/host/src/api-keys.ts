import { createHash, randomBytes } from 'node:crypto';

/** The id of the key that is made at the first start. */
export const FIRST_KEY_ID = 'first';

export const randomSecret = (prefix: string): string => `${prefix}${randomBytes(24).toString('hex')}`;
export const newApiKey = (): string => randomSecret('plk_');
export const hashApiKey = (key: string): string => createHash('sha256').update(key).digest('hex');
