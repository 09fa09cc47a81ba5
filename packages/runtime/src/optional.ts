import { OperatorError } from './errors.js';

/** Loads a package that few installations need, and which is therefore not installed with Porchlight. */
export async function importOptional<Module>(
  name: string,
  neededFor: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new OperatorError(
      `${neededFor} needs a package: run "npm install ${name}" where Porchlight is installed`,
    );
  }
}
