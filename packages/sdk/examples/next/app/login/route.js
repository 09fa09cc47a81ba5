import { authenticate } from '../../../your-app.js';
import { porchlight } from '../../porchlight.js';
import { startSession } from '../../session.js';

export async function POST(request) {
  const [guard, form] = [await porchlight.guard(), await request.formData()];
  const refusal = await guard.screen(form, 'email');
  if (refusal) return refusal;
  const email = form.get('email');
  const user = await authenticate(email, form.get('password'));
  if (!user) guard.failure({ username: email });
  const mark = user && guard.success({ userId: user.id, username: email, email: user.email });
  return user ? startSession({ user, mark }) : new Response(null, { status: 401 });
}
