// What can this code read, write or run? Rules ask here, or through `facts`, and nowhere else.
export { effectBefore, isAlwaysEvaluated, isReachedFirst } from './evaluation.js';
export { ContentInterference, Interference, isFreshLocal } from './interference.js';
export { Effect } from './purity.js';
export { steadyReads } from './steady-reads.js';
