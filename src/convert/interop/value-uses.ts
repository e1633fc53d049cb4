// What Kotlin does with a value that it gets from Java, whose platform type let it do anything.
import type * as K from '../../kotlin/ast.js';
import type { Facts } from '../../rules/engine/index.js';

/** The standard library declares these on a nullable receiver. */
const TAKES_NULL =
  /^(toString|hashCode|equals|let|also|apply|run|take(If|Unless)|to|plus|orEmpty|isNullOr\w+|content(Equals|ToString|HashCode)|use)$/;
const TOLERANT_OPERATORS = /^(==|!=|===|!==|\?:)$/;

/** The value, and the reads of the locals that take their type from it. */
function carriersOf(expr: K.Expr, facts: Facts): K.Expr[] {
  const carriers = [expr];
  for (const carrier of carriers) {
    const parent = facts.parent(carrier);
    if (parent?.kind === 'Parenthesized') carriers.push(parent);
    if (parent?.kind !== 'Property' || parent.typeRef || parent.initializer !== carrier) continue;
    for (const use of facts.readsOf(parent.symbol)) {
      if ((use.kind === 'Name' || use.kind === 'MemberAccess') && !carriers.includes(use))
        carriers.push(use);
    }
  }
  return carriers;
}

/** A place that would not compile if the value had a nullable type. */
export function findNonNullUse(expr: K.Expr, facts: Facts): K.Expr | undefined {
  return carriersOf(expr, facts).find(
    (each) => !facts.isNonNull(each) && needsNonNull(each, facts),
  );
}

function needsNonNull(expr: K.Expr, facts: Facts): boolean {
  const parent = facts.parent(expr);
  const isNonNull = (type: K.Type | undefined): boolean =>
    type !== undefined && facts.isNonNullType(type);
  switch (parent?.kind) {
    case 'MemberAccess': {
      const extension = facts.declarationOf(parent.symbol);
      const receiver = extension && 'receiver' in extension ? extension.receiver : undefined;
      return !parent.isSafe && !TAKES_NULL.test(parent.name) && (!receiver || isNonNull(receiver));
    }
    case 'Index':
      return parent.receiver === expr;
    case 'For':
      return parent.iterable === expr;
    case 'Throw':
    case 'Prefix':
      return true;
    case 'Binary':
      if (parent.operator === 'in' || parent.operator === '!in') return parent.right === expr;
      return !TOLERANT_OPERATORS.test(parent.operator) && parent.operator !== '+';
    case 'Property':
      return isNonNull(parent.typeRef);
    case 'Function':
      return isNonNull(parent.returnType);
    case 'Return':
      return !parent.label && isNonNull(facts.enclosing(parent, 'Function')?.returnType);
    case 'Assignment':
      return (
        parent.value === expr &&
        parent.operator === '=' &&
        isNonNull(facts.declaredTypeOf(parent.target))
      );
    case 'Argument':
      return isNonNull(parameterFor(parent, facts)?.typeRef);
    default:
      return false;
  }
}

function parameterFor(argument: K.Argument, facts: Facts): K.Parameter | undefined {
  const call = facts.parent(argument);
  const callee = call?.kind === 'Call' ? facts.declarationOf(facts.symbolOf(call)) : undefined;
  if (call?.kind !== 'Call' || !callee || callee.kind === 'Lambda' || !('parameters' in callee))
    return undefined;
  return (
    callee.parameters.find(({ name }) => name === argument.name) ??
    callee.parameters[call.args.indexOf(argument)]
  );
}

/** It calls a mutating member of the value, or keeps the value as a mutable collection. */
export function isMutated(expr: K.Expr, facts: Facts): boolean {
  const isMutable = (type: K.Type | undefined): boolean =>
    type?.kind === 'NamedType' && type.name.includes('Mutable');
  return carriersOf(expr, facts).some((each) => {
    const parent = facts.parent(each);
    switch (parent?.kind) {
      case 'MemberAccess':
        return /^(add|remove|retain|put|set|clear|sort(By|With|$)|getOrPut|compute|merge|replace)/.test(
          parent.name,
        );
      case 'Index':
        return parent.receiver === each && facts.accessOf(parent) !== 'read';
      case 'Assignment':
        return parent.target === each
          ? parent.operator !== '='
          : isMutable(facts.declaredTypeOf(parent.target));
      case 'Property':
        return isMutable(parent.typeRef);
      case 'Argument':
        return isMutable(parameterFor(parent, facts)?.typeRef);
      default:
        return false;
    }
  });
}
