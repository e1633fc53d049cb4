import type { Rule } from './engine/index.js';

/** Every rule. Within a phase, rules that visit the same node run in this order. */
export const RULES: readonly Rule[] = [
  // Declarations
  // Nulls and smart casts
  // Statements
  // Expressions
  // Pitfalls
];
