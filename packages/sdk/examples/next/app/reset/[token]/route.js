import { resetPassword } from '../../../../your-app.js';
import { porchlight } from '../../../porchlight.js';

export async function POST(request, { params }) {
  const user = await resetPassword((await params).token, (await request.formData()).get('password'));
  if (user) (await porchlight.guard()).passwordReset({ userId: user.id });
  return new Response(null, { status: user ? 200 : 410 });
}
