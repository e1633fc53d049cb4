// What a rule file imports.
export * from './edits.js';
export type * from './facts.js';
export type { Example, Finding, NodeOf, Phase, Rule, RuleContext, Visitors } from './rule.js';
export { soleStatement, statementsOf, unparenthesized } from './structure.js';
export * from '../../kotlin/flow/types.js';
