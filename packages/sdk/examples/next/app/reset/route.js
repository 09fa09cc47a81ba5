import { sendResetLink } from '../../../your-app.js';
import { porchlight } from '../../porchlight.js';

export async function POST(request) {
  const email = (await request.formData()).get('email');
  sendResetLink(email);
  (await porchlight.guard()).report('password_reset_requested', { username: email });
  return new Response();
}
