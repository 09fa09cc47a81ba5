import { getSession } from '../../session.js';

export async function GET() {
  const session = await getSession();
  return session ? Response.json(session.user) : new Response(null, { status: 401 });
}
