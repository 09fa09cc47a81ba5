import { cookies } from 'next/headers';
import { sessions } from '../your-app.js';

const sessionId = async () => (await cookies()).get('session')?.value;

export const getSession = async () => sessions.get(await sessionId());
export const signOut = async () => sessions.delete(await sessionId());

export async function startSession(session) {
  const id = crypto.randomUUID();
  sessions.set(id, session);
  (await cookies()).set('session', id, { httpOnly: true, sameSite: 'lax' });
  return new Response('Welcome');
}
