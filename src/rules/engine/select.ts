import type * as K from '../../kotlin/ast.js';
import { RULES } from '../registry.js';
import type { Rule, RuleContext } from './rule.js';

export interface RuleSelection {
  readonly enable?: readonly string[];
  readonly disable?: readonly string[];
  /** The rules to choose from, in place of the registry. */
  readonly rules?: readonly Rule[];
}

export interface RuleFailure {
  readonly rule: string;
  readonly message: string;
  readonly start?: number;
}

export function selectRules({ enable = [], disable = [], rules = RULES }: RuleSelection): Rule[] {
  return rules.filter(
    ({ id, isOffByDefault }) => !disable.includes(id) && (!isOffByDefault || enable.includes(id)),
  );
}

export interface BoundVisitor {
  readonly rule: Rule;
  readonly visit: (node: K.Node, context: RuleContext) => void;
}

export function visitorsByKind(rules: readonly Rule[]): Map<string, BoundVisitor[]> {
  const table = new Map<string, BoundVisitor[]>();
  for (const rule of rules) {
    for (const [kind, visit] of Object.entries(rule.visitors)) {
      table.set(kind, [...(table.get(kind) ?? []), { rule, visit } as BoundVisitor]);
    }
  }
  return table;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
