export * from './channel.js';
export * from './dispatch.js';
