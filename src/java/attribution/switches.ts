import type * as J from '../ast.js';
import type { JavaType } from '../model/types.js';
import { isPattern } from '../walk.js';
import { attributeCondition, attributeExpr } from './expressions.js';
import { attributePattern, bindingsOf } from './patterns.js';
import { blockScope, declare, type Scope } from './scope.js';
import { attributeStatements } from './statements.js';

/** The selector and the cases of a switch statement or expression. */
export function attributeCases(node: J.Switch | J.SwitchExpr, outer: Scope): void {
  const selector = attributeExpr(node.selector, outer);
  let shared = blockScope(outer);
  for (const { labels, guard, body } of node.cases) {
    let scope = blockScope(shared);
    for (const label of labels) {
      if (isPattern(label)) scope = declare(scope, attributePattern(label, selector, scope));
      else attributeConstantLabel(label, selector, scope);
    }
    if (guard) attributeCondition(guard, scope);
    attributeStatements(body, declare(scope, bindingsOf(guard).whenTrue));
    // A local of one case is in scope in the later ones; a pattern variable is not.
    for (const statement of body) {
      if (statement.kind !== 'LocalDecl') continue;
      const locals = statement.declarators.flatMap(({ symbol }) => symbol ?? []);
      shared = declare(shared, locals);
    }
  }
}

function attributeConstantLabel(label: J.Expr, selector: JavaType, scope: Scope): void {
  const type = scope.model.hierarchy.upperBound(selector);
  const isEnum = type.kind === 'class' && type.symbol.classKind === 'enum';
  const isMissingEnum = type.kind === 'unknown' && type.name !== undefined;
  if (label.kind === 'Name' && (isEnum || isMissingEnum)) {
    const symbol = isEnum ? scope.model.members.fieldNamed(type.symbol, label.name) : undefined;
    label.referent = symbol ? { kind: 'variable', symbol } : { kind: 'unresolved' };
    label.type = type;
  } else {
    attributeExpr(label, scope);
  }
}
