// What a rule file imports.
export { allRisks, type Assumption, assuming, type Risk } from './assumptions.js';
export * from './edits.js';
export type * from './facts.js';
export type { Example, Finding, NodeOf, Phase, Rule, RuleContext, Visitors } from './rule.js';
export { soleStatement, statementsOf, unparenthesized } from './structure.js';
export * from '../../kotlin/flow/types.js';
