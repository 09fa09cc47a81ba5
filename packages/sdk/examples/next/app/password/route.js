import { setPassword } from '../../../your-app.js';
import { porchlight } from '../../porchlight.js';
import { getSession } from '../../session.js';

export async function POST(request) {
  const guard = await porchlight.guard();
  const refusal = await guard.requireVerified();
  if (refusal) return refusal;
  await setPassword((await getSession()).user, (await request.formData()).get('password'));
  guard.report('password_changed');
  return new Response();
}
