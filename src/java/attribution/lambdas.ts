// A lambda's body is attributed once: at once if its parameters are declared, or else when the
// overload is chosen and their types are inferred. Its results wait as operands.
import type * as J from '../ast.js';
import { isOpen } from '../model/open-variable.js';
import { hasWildcards, UNKNOWN } from '../model/type-factory.js';
import type { JavaType } from '../model/types.js';
import { lambdaShape } from './completion.js';
import { analyze, finishAgainst, finishAlone } from './expressions.js';
import {
  type FunctionType,
  functionTypeOf,
  mayBeFunctional,
  recordDescriptor,
} from './function-types.js';
import { areCompatible, type Check } from './inference/compatibility.js';
import { constrainThrown } from './inference/exceptions.js';
import type { Session } from './inference/session.js';
import { instantiate, isProper } from './inference/variable.js';
import type { LambdaBody, LambdaOperand, Operand } from './operand.js';
import { blockScope, declare, type Scope } from './scope.js';
import { attributeStatement } from './statements.js';
import { declaredTypeOf } from './symbols/methods.js';
import { enterParameter } from './symbols/variables.js';

export function analyzeLambda(expr: J.Lambda, scope: Scope): LambdaOperand {
  if (!expr.parameters.every(({ typeNode }) => typeNode)) {
    return { kind: 'lambda', expr, scope, shape: lambdaShape(expr) };
  }
  const parameterTypes = expr.parameters.map((parameter) => declaredTypeOf(parameter, scope));
  const explicit = attributeBody(expr, parameterTypes, scope);
  return { kind: 'lambda', expr, scope, shape: lambdaShape(expr), explicit };
}

function attributeBody(expr: J.Lambda, types: readonly JavaType[], outer: Scope): LambdaBody {
  const parameters = expr.parameters.map((parameter, index) =>
    enterParameter(parameter, 'parameter', types[index] ?? UNKNOWN, outer),
  );
  const results: Operand[] = [];
  const thrown: JavaType[] = [];
  const onReturn = (value: J.Expr, inner: Scope): void => void results.push(analyze(value, inner));
  const scope = {
    ...declare(blockScope(outer), parameters),
    jumps: undefined,
    yields: undefined,
    onReturn,
    thrown,
  };
  if (expr.body.kind === 'Block') attributeStatement(expr.body, scope);
  else onReturn(expr.body, scope);
  return { parameterTypes: types, results, thrown };
}

export function isLambdaCompatible(lambda: LambdaOperand, target: JavaType, check: Check): boolean {
  const { model, session } = check;
  if (session) {
    commitLambda(lambda, target, session);
    return true;
  }
  const type = functionTypeOf(target, model, lambda.explicit?.parameterTypes);
  if (!type) {
    if (!isOpen(target) && mayBeFunctional(target, model)) model.relations.guesses++;
    return mayBeFunctional(target, model);
  }
  if (type.parameterTypes.length !== lambda.expr.parameters.length) return false;
  if (type.method.typeParameters.length > 0) return false;
  const isVoid = type.returnType.kind === 'void';
  if (!(isVoid ? lambda.shape.fitsVoid : lambda.shape.fitsValue)) return false;
  if (!lambda.explicit) return true;
  if (!matchesDeclared(lambda, type, target)) return false;
  const { results } = lambda.explicit;
  return isVoid || areCompatible(results, type.returnType, { model, context: 'assignment' });
}

function matchesDeclared(lambda: LambdaOperand, type: FunctionType, target: JavaType): boolean {
  const { relations } = lambda.scope.model;
  const declared = lambda.explicit?.parameterTypes ?? [];
  if (!relations.areSameTypes(declared, type.parameterTypes)) return false;
  return !hasWildcards(instantiate(target)) || relations.isSubtype(type.interfaceType, target);
}

function commitLambda(lambda: LambdaOperand, target: JavaType, session: Session): void {
  const { expr, scope, explicit } = lambda;
  const { model } = scope;
  const run = (later: Session): void => commitLambda(lambda, target, later);
  if (isOpen(target)) return session.postpone({ inputs: [target], outputs: [], run });

  const type = functionTypeOf(target, model, explicit?.parameterTypes);
  if (!type) {
    for (const result of (explicit ?? attributeBody(expr, [], scope)).results) {
      finishAgainst(result, UNKNOWN, scope);
    }
    model.relations.isSubtype(UNKNOWN, target);
    return session.onSolved(() => (expr.type = instantiate(target)));
  }
  if (explicit) {
    matchesDeclared(lambda, type, target);
  } else if (!type.parameterTypes.every(isProper)) {
    const outputs = [type.returnType, ...type.thrown];
    return session.postpone({ inputs: type.parameterTypes, outputs, run });
  }

  const { results, thrown } =
    explicit ?? attributeBody(expr, type.parameterTypes.map(instantiate), scope);
  if (type.returnType.kind === 'void') for (const result of results) finishAlone(result, scope);
  else areCompatible(results, type.returnType, { model, context: 'assignment', session });
  constrainThrown(thrown, type, model);
  session.onSolved(() => recordDescriptor(expr, target, type));
}
