export * from './backtest.js';
export * from './follow.js';
export * from './offline.js';
export * from './rulebook.js';
