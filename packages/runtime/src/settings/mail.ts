import { z } from 'zod';
import { urlOf } from './kinds.js';

export const mailSettings = {
  SMTP_URL: urlOf('smtp', 'smtps').optional().describe('The mail server. Without it, mail is kept.'),
  PORCHLIGHT_MAIL_FROM: z.string().optional().describe('The sender of all mail.'),
};
