// A mocking library's matchers, which stand for an argument and return a placeholder.
import type * as J from '../../java/ast.js';
import type { ClassSymbol, VariableSymbol } from '../../java/model/symbols.js';
import { unboxed } from '../program/java-types.js';
import { frameworksOf, isIn } from './lookup.js';

/** `any()` and its like hand the mock a null, whatever its parameter is. */
export function isMatcher(expr: J.Expr, caller: ClassSymbol): boolean {
  if (expr.kind !== 'Call' || expr.resolved?.method.owner.declaration) return false;
  const owner = expr.resolved?.method.owner.qualifiedName;
  return frameworksOf(caller.unit).some(
    (framework) => framework.matchers?.test(expr.name) && (!owner || isIn(framework, owner)),
  );
}

/** A matcher of a box gives zero if it is told the class, and otherwise a null that cannot be unboxed. */
export function givesNullBox(matcher: J.Expr, parameter: VariableSymbol | undefined): boolean {
  if (matcher.kind !== 'Call' || !unboxed(parameter?.type)) return false;
  return !/^(eq|same|isA|capture)$/.test(matcher.name) && matcher.args[0]?.kind !== 'ClassLiteral';
}
