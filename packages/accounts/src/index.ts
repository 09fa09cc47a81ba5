export * from './accounts.js';
export * from './answers.js';
export * from './erase.js';
export * from './incidents/acknowledge.js';
export * from './incidents/mark-false.js';
export * from './incidents/site-change.js';
export * from './profiles.js';
export * from './sign-out.js';
