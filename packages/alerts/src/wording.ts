import type { OpsNoticeMessage } from '#store';
import { asOpsNotice, type Envelope, type Wording } from './alert.js';
import { wordIncident } from './incident-wording.js';

export type { Wording };
export { counted } from './incident-wording.js';

export const SEVERITY_NAMES = { critical: 'Critical', warning: 'Warning', info: 'Notice' };

function wordOpsNotice(app: string, { stage, notice }: OpsNoticeMessage, publicUrl: string): Wording {
  const { severity, title, summary, steps, path = '' } = notice;
  const url = `${publicUrl}/console${path}${app === '' ? '' : `?app=${encodeURIComponent(app)}`}`;
  return {
    severity: stage === 'closed' ? 'info' : severity,
    title,
    summary,
    steps,
    facts: [],
    evidence: [],
    url,
  };
}

export function wordAlert(
  { app, payload: alert }: Pick<Envelope, 'app' | 'payload'>,
  publicUrl: string,
): Wording {
  if (alert.kind === 'incident') return wordIncident(alert, publicUrl, Date.now());
  if (alert.kind !== 'test') return wordOpsNotice(app, asOpsNotice(app, alert), publicUrl);
  return {
    severity: 'info',
    facts: [],
    evidence: [],
    url: `${publicUrl}/console`,
    title: 'Test alert from Porchlight',
    summary: 'Someone ran porchlight doctor. There is no attack, and this channel works.',
    steps: ['Nothing needs doing.'],
  };
}
