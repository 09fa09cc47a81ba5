import { jest } from '../support/steps.js';

export default async function sdk() {
  await jest('Vectors in the Node SDK', 'sdk/.*vectors');
}
