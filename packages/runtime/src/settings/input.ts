import { z } from 'zod';
import { parseFieldMap } from '#events';
import { describeError } from '../errors.js';
import { timeZone } from './kinds.js';

const fieldMap = z.string().transform((text, context) => {
  try {
    return parseFieldMap(text);
  } catch (error) {
    context.addIssue({ code: 'custom', message: describeError(error) });
    return z.NEVER;
  }
});

export const inputSettings = {
  PORCHLIGHT_TIME_ZONE: timeZone.default('UTC').describe('The zone of event times that name none.'),
  PORCHLIGHT_FIELD_MAP: fieldMap
    .optional()
    .describe(
      'Where the fields are in live JSON or CSV of your own, such as `ip=client.address,userId=account`.',
    ),
};
