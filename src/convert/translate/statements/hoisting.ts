// Moves what a statement evaluates first into statements of their own, where Kotlin has no expression:
//   if ((n = read()) > 0)   ->   n = read(); if (n > 0)
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import { isPattern } from '../../../java/walk.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isField, isQualifier, ownVariableOf, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import { translateUpdate } from '../expressions/assignments.js';
import type { Context } from '../context.js';
import { translateExpr } from '../expressions/expressions.js';
import { bindingName, isStable } from '../expressions/patterns.js';
import { libraryCall } from '../types/types.js';

export function hoistLeading(context: Context, root: J.Expr): void {
  const { prelude } = context.at;
  if (!prelude) return;
  const read = new Set<VariableSymbol | undefined>();
  const disturbsReads = (expr: J.Expr): boolean =>
    containsNode(expr, (node) => {
      if (node.kind === 'Assign') return read.has(variableOf(node.target));
      return node.kind === 'Increment' && read.has(variableOf(node.operand));
    });

  /** False once something has been evaluated that nothing may be moved across. */
  const scan = (expr: J.Expr | undefined): boolean => {
    if (!expr || expr.constant !== undefined || isQualifier(expr)) return true;
    switch (expr.kind) {
      case 'Literal':
      case 'This':
      case 'Super':
      case 'ClassLiteral':
        return true;
      case 'Name': {
        const variable = variableOf(expr);
        read.add(variable);
        return variable !== undefined && (!isField(variable) || variable.modifiers.has('final'));
      }
      case 'Assign':
        return hoistAssignment(expr);
      case 'InstanceOf':
        return hoistSubject(expr);
      case 'Unary':
        return scan(expr.operand);
      case 'Binary':
        return (
          scan(expr.left) &&
          expr.operator !== '&&' &&
          expr.operator !== '||' &&
          scan(expr.right) &&
          expr.operator !== '/' &&
          expr.operator !== '%'
        );
      case 'Cast':
        return scan(expr.operand) && false;
      case 'Conditional':
        return scan(expr.condition) && false;
      case 'FieldAccess':
        return scan(expr.receiver) && false;
      case 'ArrayAccess':
        return scan(expr.array) && scan(expr.index) && false;
      case 'Call':
        return scan(expr.receiver) && expr.args.every(scan) && false;
      default:
        return false;
    }
  };

  const hoistAssignment = (assign: J.Assign): boolean => {
    const variable = ownVariableOf(assign.target);
    if (!variable || variable.modifiers.has('volatile') || disturbsReads(assign)) return false;
    if (!assign.operator) hoistLeading(context, assign.value);
    prelude.push(...translateUpdate(context, assign));
    context.replacements.set(assign, () => translateExpr(context, assign.target));
    read.add(variable);
    return !isField(variable);
  };

  const hoistSubject = (test: J.InstanceOf): boolean => {
    if (!isPattern(test.test) || isStable(context, test.operand)) return scan(test.operand);
    if (disturbsReads(test.operand)) return false;
    context.replacements.delete(test.operand);
    const initializer = translateExpr(context, test.operand);
    const symbol = context.temporary(bindingName(test.test));
    prelude.push(build.property('val', symbol.name, { initializer, symbol }));
    context.replacements.set(test.operand, () => build.name(symbol.name, symbol));
    return true;
  };

  scan(root);
}

/** Runs `translate` with a prelude of its own, and gives that prelude followed by its result. */
export function withPrelude(context: Context, translate: () => K.Statement[]): K.Statement[] {
  const prelude: K.Statement[] = [];
  const statements = context.within({ prelude }, translate);
  return prelude.length > 0 ? [...prelude, ...statements] : statements;
}

/** For an expression outside any statement, such as a field's initializer. */
export function standalone(context: Context, translate: () => K.Expr): K.Expr {
  const statements = context.inScope(() => withPrelude(context, () => [translate()]));
  return statements.length === 1
    ? (statements[0] as K.Expr)
    : libraryCall(context, 'kotlin.run', [], build.lambda([], statements));
}

/** For an argument of `super(…)` or of an enum's entry, before which no statement can stand. */
export function selfContained(context: Context, translate: () => K.Expr): K.Expr {
  return context.at.prelude ? translate() : standalone(context, translate);
}
