import type { JudgeContext, Judgement } from '../judgement.js';
import { type Login, loginRefOf } from '../profile/login.js';
import type { Verdict } from '../verdict.js';

/** Staff sessions are filed under this id, which no device of the account has. */
const STAFF_DEVICE = 'staff';

export const allowed = (): Verdict => ({ risk: 0, action: 'allow', reasons: [] });

export const isStaffSession = ({ session }: JudgeContext): boolean =>
  session?.login?.deviceId === STAFF_DEVICE;

/** A login with an `actor` is not the owner's, and no attack. It is logged, and neither stage learns from it. */
export function judgeStaffLogin(login: Login, { session }: JudgeContext): Judgement {
  const device = { label: login.device.label, known: false };
  const judgement: Judgement = { verdict: allowed(), points: [], device, notices: [] };
  if (login.outcome !== 'success') return judgement;
  const status = session?.status === 'revoked' ? 'revoked' : 'active';
  return { ...judgement, login: loginRefOf(login, STAFF_DEVICE), session: status };
}
