export { isPasswordResetRequired, notePasswordChange, unconfirmedSessions } from './lockdown.js';
export { recoverAccount } from './recover.js';
export { emailToRestore, undoRecovery } from './undo.js';
