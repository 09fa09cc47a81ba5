export { createMailChannel } from './channel.js';
export {
  createPortalLink,
  formToken,
  idInToken,
  isFormToken,
  type LinkPurpose,
  linkToken,
  USER_PAGES_PATH,
} from './links.js';
export { createMailer, type Mail, type Mailer } from './mailer.js';
export { explain, factsOf, isChange, kindOf, loginOf } from './notice.js';
export { brandsOf, renderDelivery } from './render.js';
