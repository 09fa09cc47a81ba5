import type { Fields } from '../draft.js';

/**
 * One try can leave several lines. From the most exact witness to the least:
 * - `result`: sshd's own "Accepted" or "Failed password".
 * - `pamError`: its line for a wrong answer in keyboard-interactive authentication.
 * - `pam`: PAM's own line, which is all that some older systems log.
 * - `named`, `closed`: a connection named a user, and ended without getting in.
 */
export type Witness = 'result' | 'pamError' | 'pam' | 'named' | 'closed';

export interface SshdLine {
  witness: Witness;
  fields: Fields;
  /** How many tries it reports. */
  tries: number;
  /** PAM runs in another process for these, so its lines cannot be matched by process id. */
  isInteractive: boolean;
}

// The client chooses the name, which may itself read "x from 192.0.2.1 port 1 ssh2". So in a failure, the
// address is the last one on the line. A success has a real name, and may end in a certificate's own text.
const ACCEPTED = /^Accepted \S+ for (?<name>.+?) from (?<ip>\S+) port \d+(?: ssh\d?)?(?:$|: )/;
const USER = '(?<unknown>(?:invalid|illegal) user )?(?<name>.*)';
const CONNECTION = String.raw`(?:(?<unknown>invalid)|authenticating) user (?<name>.*) (?<ip>\S+) port \d+`;
const PAM = String.raw`^(?:pam_unix\(sshd:auth\): |PAM )?(?:(?<more>\d+) more )?authentication failures?; `;
const FAILURES = (
  [
    [
      'result',
      String.raw`^Failed (?:password|keyboard-interactive\S*) for ${USER} from (?<ip>\S+) port \d+(?: ssh\d?)?$`,
    ],
    [
      'pamError',
      String.raw`^error: PAM: (?:[Aa]uthentication (?:failure|error)|User not known[a-z ]*?) for ${USER} from (?<ip>\S+)$`,
    ],
    ['pam', String.raw`${PAM}(?:\w+=\S* +)*?rhost=(?<ip>\S+)(?: +user=(?<name>.*))? *$`],
    ['named', String.raw`^(?<unknown>Invalid|Illegal) user (?<name>.*) from (?<ip>\S+)(?: port \d+)?$`],
    ['named', String.raw`^User (?<name>\S+) from (?<ip>\S+) not allowed because `],
    [
      'named',
      String.raw`^error: maximum authentication attempts exceeded for ${USER} from (?<ip>\S+) port \d+ ssh2(?: \[preauth\])?$`,
    ],
    ['named', String.raw`^Failed publickey for ${USER} from (?<ip>\S+) port \d+ ssh2(?:: \w+ \S+)?$`],
    [
      'closed',
      String.raw`^(?:Connection (?:closed|reset) by|Disconnected from) ${CONNECTION}(?: \[preauth\])?$`,
    ],
    // Other reasons for disconnecting quote the client, so the line could end in an address of its choice.
    [
      'closed',
      String.raw`^Disconnecting (?!.* port \d+: .* port \d)${CONNECTION}: Too many authentication failures`,
    ],
  ] as const
).map(([witness, source]) => [witness, new RegExp(source)] as const);

/** Words of which each line above has one. */
export const SSHD_WORDS = /Accepted|Failed|(?:nvalid|llegal) user|uthenticati|not allowed/;
export const SSHD_PROGRAM = /^(?:\S*\/)?sshd(?:-session|-auth|\(pam_unix\))?$/;

/** For lines that name no program, as a container's. */
export const looksLikeSshdLogin = (message: string): boolean =>
  /^(?:(?:Accepted|Failed) \S+ for |Invalid user |[A-Z][a-z ]+ (?:invalid|authenticating) user |error: PAM: )/.test(
    message,
  );

function reasonOf(witness: Witness, isUnknown: boolean): string {
  if (isUnknown) return 'unknown_user';
  return witness === 'named' || witness === 'closed' ? 'other' : 'bad_password';
}

export function parseSshd(message: string): SshdLine | undefined {
  if (!SSHD_WORDS.test(message)) return undefined;
  // A piece of a string keeps the whole alive: here, a whole block of the file for each name and address.
  const copy = Buffer.from(message).toString();
  const isInteractive = /^(?:\w+ keyboard-interactive|error: PAM)/.test(copy);
  const accepted = ACCEPTED.exec(copy)?.groups;
  if (accepted) {
    const fields = { outcome: 'success', username: accepted.name, ip: accepted.ip };
    return { witness: 'result', fields, tries: 1, isInteractive };
  }
  for (const [witness, pattern] of FAILURES) {
    const found = pattern.exec(copy)?.groups;
    if (!found) continue;
    // PAM names only users that exist.
    const reason = reasonOf(witness, found.unknown !== undefined || found.name === undefined);
    const fields = { outcome: 'failure', username: found.name, ip: found.ip, reason };
    return { witness, fields, tries: Number(found.more ?? 1), isInteractive };
  }
  return undefined;
}
