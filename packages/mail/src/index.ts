export { isOneAddress } from './address.js';
export { createMailer, type Mail, type Mailer } from './mailer.js';
