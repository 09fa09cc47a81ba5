import { porchlight } from '../../porchlight.js';
import { signOut } from '../../session.js';

export async function POST() {
  (await porchlight.guard()).report('logout');
  await signOut();
  return new Response();
}
