// A two-way choice between values, however it is spelled.
import type * as K from '../../kotlin/ast.js';
import { block } from '../../kotlin/build.js';
import {
  type Edit,
  type RuleContext,
  replace,
  replaceRun,
  soleStatement,
} from '../engine/index.js';
import { asExpr } from './null-tests.js';

export interface Choice {
  readonly condition: K.Expr;
  readonly whenTrue: K.Expr;
  readonly whenFalse: K.Expr;
  /** Puts one expression in the place of the whole choice. */
  rebuild(value: K.Expr): Edit;
}

/** `if (c) a else b` as a value, or `if (c) return a` followed by `return b`. */
export function choiceAt(node: K.If, { facts, mode }: RuleContext): Choice | undefined {
  const { condition } = node;
  const first = asExpr(soleStatement(node.then));
  if (!first) return undefined;
  if (node.otherwise) {
    const second = asExpr(soleStatement(node.otherwise));

    if (!second || second.kind === 'If' || !facts.isUsedAsValue(node)) return undefined;
    const outer = facts.parent(node);
    const followsBraces =
      mode === 'lint' &&
      outer?.kind === 'If' &&
      outer.otherwise === node &&
      outer.then.kind === 'Block';
    const rebuild = (value: K.Expr): Edit => replace(node, followsBraces ? block([value]) : value);
    return { condition, whenTrue: first, whenFalse: second, rebuild };
  }
  const next = facts.nextStatement(node);
  if (next?.kind !== 'Return' && next?.kind !== 'Throw') return undefined;
  // A comment above the last line is about that case, and a run of guards is best left even.
  if (next.leading?.length || (mode === 'lint' && followsGuard(node, facts))) return undefined;
  const exit = [first, next].find((each) => each.kind === 'Return');
  const [whenTrue, whenFalse] = [first, next].map((each) => {
    if (each.kind === 'Throw') return each;
    return each.kind === 'Return' && each.label === exit?.label ? each.value : undefined;
  });
  if (!exit || !whenTrue || !whenFalse) return undefined;
  const rebuild = (value: K.Expr): Edit =>
    replaceRun([node, next], [{ kind: 'Return', label: exit.label, value }]);
  return { condition, whenTrue, whenFalse, rebuild };
}

function followsGuard(node: K.If, facts: RuleContext['facts']): boolean {
  const place = facts.siblings(node);
  return place?.statements.slice(0, place.index).some(({ kind }) => kind === 'If') ?? false;
}
