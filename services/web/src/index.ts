import type { StartService } from '#host';
import { registerConsole } from './console/index.js';
import { registerUserPages } from './user/index.js';

export const start: StartService = async (context) => {
  await registerUserPages(context);
  await registerConsole(context);
  return {};
};
