export { brandsOf } from './brands.js';
export { createMailChannel } from './channel.js';
export { enforcementOf } from './enforcement.js';
export { dropMail, MAIL_MODES, readMailMode, setMailMode } from './hold/mode.js';
export {
  createPortalLink,
  formToken,
  idInToken,
  isFormToken,
  type LinkPurpose,
  linkToken,
  USER_PAGES_PATH,
} from './links.js';
export { createMailer, type Mail, type Mailer, sharedMailer } from './mailer.js';
export { explain, factsOf, isChange, isSecondFactor, kindOf, loginOf } from './notice.js';
export { renderDelivery } from './render.js';
