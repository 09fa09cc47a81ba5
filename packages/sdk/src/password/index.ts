export { checkPassword, type PasswordCheck, type PasswordOptions } from './check-password.js';
