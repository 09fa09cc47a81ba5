import { createAccount } from '../../../your-app.js';
import { porchlight } from '../../porchlight.js';
import { startSession } from '../../session.js';

export async function POST(request) {
  const { email, password } = Object.fromEntries(await request.formData());
  const user = await createAccount(email, password);
  if (!user) return new Response(null, { status: 409 });
  const mark = (await porchlight.guard()).signup({ userId: user.id, username: email, email });
  return startSession({ user, mark });
}
