import type { ServiceCatalogue } from '#host';
import { checkRequirements } from './requirements.js';

/** Runs until it is told to stop. */
export async function runDemo(catalogue: ServiceCatalogue): Promise<void> {
  checkRequirements();
  const { runUntilStopped } = await import('./demo.js');
  await runUntilStopped(catalogue);
}
