// Stands in for what an app has already: its accounts, its sessions and its mail. All of it is kept in memory.

// Next.js loads a module once for each of its bundles, and they must share one store.
const { accounts, resetTokens, sessions } = (globalThis.exampleStore ??= {
  accounts: new Map(),
  resetTokens: new Map(),
  sessions: new Map(),
});
export { sessions };

async function hash(password, salt) {
  const encode = (text) => new TextEncoder().encode(text);
  const key = await crypto.subtle.importKey('raw', encode(password), 'PBKDF2', false, ['deriveBits']);
  const algorithm = { name: 'PBKDF2', hash: 'SHA-256', salt: encode(salt), iterations: 100_000 };
  return new Uint8Array(await crypto.subtle.deriveBits(algorithm, key, 256)).join();
}

export async function setPassword({ id, email }, password) {
  accounts.set(email, { user: { id, email }, passwordHash: await hash(password, id) });
  return { id, email };
}

/** Gives nothing if the address is taken. */
export const createAccount = async (email, password) =>
  accounts.has(email) ? undefined : setPassword({ id: crypto.randomUUID(), email }, password);

export async function authenticate(email, password) {
  const account = accounts.get(email);
  const attempt = await hash(password, account?.user.id ?? 'nobody');
  return attempt === account?.passwordHash ? account.user : undefined;
}

export function sendResetLink(email) {
  if (!accounts.has(email)) return;
  const token = crypto.randomUUID();
  resetTokens.set(token, accounts.get(email).user);
  console.log(`Reset link for ${email}: /reset/${token}`);
}

/** Gives the user, or nothing if the token is not good. */
export async function resetPassword(token, password) {
  const user = resetTokens.get(token);
  return resetTokens.delete(token) ? setPassword(user, password) : undefined;
}
