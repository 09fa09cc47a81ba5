import { draft, skip, type Translation } from '../draft.js';

// The client chooses the name, which may itself read "x from 192.0.2.1 port 1 ssh2". So in a failure, the
// address is the last one on the line. A success has a real name, and may end in a certificate's own text.
const FAILED =
  /^Failed (?:password|keyboard-interactive\S*) for ((?:invalid|illegal) user )?(.*) from (\S+) port \d+(?: ssh\d?)?$/;
const ACCEPTED = /^Accepted \S+ for (.+?) from (\S+) port \d+(?: ssh\d?)?(?:$|: )/;

const NO_GUESS = skip('sshd failure that tried no password');

export const SSHD_PROGRAM = /^(?:\S*\/)?sshd(?:-session|-auth)?$/;
export const looksLikeSshdLogin = (message: string): boolean => /^(?:Accepted|Failed) \S+ for /.test(message);

/**
 * Each attempt is counted by the one line that sshd writes for it. PAM's lines repeat those, and a client
 * offers its public keys one by one as a matter of course, so neither counts.
 */
export function translateSshd(message: string): Translation | undefined {
  if (!looksLikeSshdLogin(message)) return undefined;
  // A piece of a string keeps the whole alive: here, a whole block of the file for each name and address.
  const copy = Buffer.from(message).toString();
  const failed = FAILED.exec(copy);
  if (failed) {
    const reason = failed[1] ? 'unknown_user' : 'bad_password';
    return draft({ outcome: 'failure', username: failed[2], ip: failed[3], reason, time: undefined });
  }
  const accepted = ACCEPTED.exec(copy);
  if (!accepted) return /^Failed (?:publickey|none) /.test(copy) ? NO_GUESS : undefined;
  return draft({
    outcome: 'success',
    username: accepted[1],
    ip: accepted[2],
    reason: undefined,
    time: undefined,
  });
}
