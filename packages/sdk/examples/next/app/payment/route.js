import { porchlight } from '../../porchlight.js';

export async function GET() {
  return (await (await porchlight.guard()).requireVerified()) ?? new Response('Your card');
}
