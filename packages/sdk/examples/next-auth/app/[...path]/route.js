// The app's own routes, in one file. Auth.js leaves everything about passwords to them.
import { createAccount, resetPassword, sendResetLink, setPassword } from '../../../your-app.js';
import { auth, porchlight } from '../../auth.js';

const answer = (status, body) => new Response(body, { status });

export async function GET(request) {
  const session = await auth();
  if (request.nextUrl.pathname === '/payment')
    return (await porchlight.isVerified(session)) ? answer(200, 'Your card') : answer(403);
  return session ? answer(200, session.user.email) : answer(401);
}

export async function POST(request, { params }) {
  const [route, token] = (await params).path;
  const { email, password } = Object.fromEntries(await request.formData());
  const session = await auth();
  const reporter = porchlight.reporter(request, session);
  if (route === 'signup') {
    const user = await createAccount(email, password);
    if (!user) return answer(409);
    reporter.signup({ userId: user.id, username: email, email });
  } else if (route === 'password') {
    if (!(await porchlight.isVerified(session))) return answer(403);
    await setPassword({ id: session.porchlight.userId, email: session.user.email }, password);
    reporter.report('password_changed');
  } else if (token) {
    const user = await resetPassword(token, password);
    if (!user) return answer(410);
    reporter.passwordReset({ userId: user.id });
  } else {
    sendResetLink(email);
    reporter.report('password_reset_requested', { username: email });
  }
  return answer(200);
}
