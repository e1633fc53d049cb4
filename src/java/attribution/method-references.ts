// JLS 15.13.
import type * as J from '../ast.js';
import { capture } from '../model/capture.js';
import { isOpen } from '../model/open-variable.js';
import { classType, isRaw, PRIMITIVES, UNKNOWN } from '../model/type-factory.js';
import type { JavaType } from '../model/types.js';
import { isTypeNode } from '../walk.js';
import { type Candidate, constructorCandidates, methodCandidates } from './calls/candidates.js';
import { invoke, openSignature, type Selection } from './calls/invocation.js';
import { selectOverload, takesCount } from './calls/overloads.js';
import {
  type FunctionType,
  functionTypeOf,
  mayBeFunctional,
  recordDescriptor,
} from './function-types.js';
import { type Check, isCompatible } from './inference/compatibility.js';
import { constrainThrown } from './inference/exceptions.js';
import type { Session } from './inference/session.js';
import { instantiate, isProper } from './inference/variable.js';
import { attributeQualifier, attributeTypeName, namesType } from './names.js';
import { type Operand, type ReferenceOperand, typed } from './operand.js';
import type { Scope } from './scope.js';
import { implicitOuter, resolveType, resolveTypes } from './type-nodes.js';

interface Match {
  readonly form: NonNullable<J.MethodRef['form']>;
  readonly selection: Selection;
  readonly args: readonly Operand[];
}

const isStatic = ({ method }: Candidate): boolean => method.modifiers.has('static');

export function analyzeReference(expr: J.MethodRef, scope: Scope): ReferenceOperand {
  const written = expr.qualifier;
  const attribute = expr.name === 'new' ? attributeTypeName : attributeQualifier;
  let qualifier = isTypeNode(written) ? resolveType(written, scope) : attribute(written, scope);
  const isTypeQualified = isTypeNode(written) || namesType(written);
  if (written.kind === 'Name' && isTypeQualified && qualifier.kind === 'class') {
    const { symbol } = qualifier;
    if (symbol.typeParameters.length === 0)
      qualifier = classType(symbol, [], implicitOuter(symbol, scope));
  }
  const typeArgs = resolveTypes(expr.typeArgs, scope);
  const isRawType = isTypeQualified && qualifier.kind === 'class' && isRaw(qualifier);
  const candidates = candidatesOf(expr, qualifier, scope);
  const only = candidates.length === 1 ? candidates[0]?.method : undefined;
  const isOneMethod = !!only && !only.isVarargs && only.typeParameters.length <= typeArgs.length;
  const isExact =
    (isOneMethod && !isRawType) || (expr.name === 'new' && qualifier.kind === 'array');
  return {
    kind: 'reference',
    expr,
    scope,
    qualifier,
    isTypeQualified,
    typeArgs,
    candidates,
    isExact,
  };
}

function candidatesOf(expr: J.MethodRef, qualifier: JavaType, scope: Scope): Candidate[] {
  if (expr.name !== 'new') {
    return methodCandidates(qualifier, expr.name, scope, expr.qualifier.kind === 'Super');
  }
  if (qualifier.kind !== 'class') return [];
  const isDiamond = qualifier.args.length < qualifier.symbol.typeParameters.length;
  return constructorCandidates(qualifier, { isDiamond }, scope);
}

function isArrayConstructor({ expr, qualifier }: ReferenceOperand): boolean {
  return expr.name === 'new' && qualifier.kind === 'array';
}

function takesReceiver(reference: ReferenceOperand, candidate: Candidate): boolean {
  return reference.isTypeQualified && !candidate.method.isConstructor && !isStatic(candidate);
}

function formOf(reference: ReferenceOperand, candidate: Candidate): Match['form'] {
  if (candidate.method.isConstructor) return 'constructor';
  if (isStatic(candidate)) return 'static';
  return reference.isTypeQualified ? 'unbound' : 'bound';
}

export function isReferenceCompatible(
  reference: ReferenceOperand,
  target: JavaType,
  { model, session }: Check,
): boolean {
  if (session) {
    commitReference(reference, target, session);
    return true;
  }
  const type = functionTypeOf(target, model);
  if (!type || (reference.candidates.length === 0 && !reference.isExact)) {
    const isPossible = type !== undefined || mayBeFunctional(target, model);
    if (isPossible && !isOpen(target)) model.relations.guesses++;
    return isPossible;
  }
  if (reference.isExact) return isExactCompatible(reference, type);
  const { length } = type.parameterTypes;
  return reference.candidates.some((candidate) =>
    takesCount(candidate, takesReceiver(reference, candidate) ? length - 1 : length),
  );
}

/** Constrains the function type by the one method, even while its parameters are being inferred. */
function isExactCompatible(reference: ReferenceOperand, type: FunctionType): boolean {
  const { qualifier, typeArgs, scope } = reference;
  const { model } = scope;
  const [candidate] = reference.candidates;
  const actuals = [...type.parameterTypes];
  let formals: readonly JavaType[] = [PRIMITIVES.int];
  let result = qualifier;
  if (candidate) {
    if (takesReceiver(reference, candidate)) {
      const receiver = actuals.shift();
      if (!receiver || !model.relations.isSubtypeUnchecked(receiver, qualifier)) return false;
    }
    const selection = { candidate, isVarargsCall: false, isUnchecked: false };
    ({ parameterTypes: formals, returnType: result } = invoke(
      selection,
      typeArgs,
      [],
      model,
    ).resolved());
  }
  if (actuals.length !== formals.length) return false;
  const fits = (actual: JavaType, index: number): boolean =>
    model.relations.isConvertible(actual, formals[index] ?? UNKNOWN);
  if (!actuals.every(fits)) return false;
  if (type.returnType.kind === 'void') return true;
  return model.relations.isConvertible(capture(result, model.hierarchy), type.returnType);
}

function commitReference(reference: ReferenceOperand, target: JavaType, session: Session): void {
  const { expr, scope } = reference;
  const { model } = scope;
  const run = (later: Session): void => commitReference(reference, target, later);
  if (isOpen(target)) return session.postpone({ inputs: [target], outputs: [], run });

  const type = functionTypeOf(target, model);
  if (!type) {
    recordExact(reference);
    return session.onSolved(() => (expr.type = instantiate(target)));
  }
  if (reference.isExact) {
    isExactCompatible(reference, type);
    recordExact(reference);
    const [candidate] = reference.candidates;
    if (candidate) {
      const { typeOf } = openSignature(candidate, reference.typeArgs, model);
      constrainThrown(candidate.method.thrown.map(typeOf), type, model);
    }
  } else if (type.parameterTypes.every(isProper)) {
    commitInexact(reference, type, session);
  } else {
    const outputs = [type.returnType, ...type.thrown];
    return session.postpone({ inputs: type.parameterTypes, outputs, run });
  }
  session.onSolved(() => recordDescriptor(expr, target, type));
}

function recordExact(reference: ReferenceOperand): void {
  const { expr, typeArgs, scope } = reference;
  const [candidate] = reference.candidates;
  if (isArrayConstructor(reference)) expr.form = 'arrayConstructor';
  if (!candidate || !reference.isExact) return;
  const selection = { candidate, isVarargsCall: false, isUnchecked: false };
  expr.form = formOf(reference, candidate);
  expr.resolved = invoke(selection, typeArgs, [], scope.model).resolved();
}

function commitInexact(reference: ReferenceOperand, type: FunctionType, session: Session): void {
  const { expr, typeArgs, scope } = reference;
  const { model } = scope;
  const match = findMatch(reference, type.parameterTypes.map(instantiate));
  const check = { model, context: 'assignment', session } as const;
  const hasResult = type.returnType.kind !== 'void';
  if (!match) {
    const result = expr.name === 'new' ? reference.qualifier : UNKNOWN;
    if (hasResult) isCompatible(typed(result), type.returnType, check);
    return;
  }
  expr.form = match.form;
  const invocation = invoke(match.selection, typeArgs, match.args, model);
  invocation.session.onSolved(() => (expr.resolved = invocation.resolved()));
  if (hasResult && invocation.isPoly) {
    isCompatible({ kind: 'invocation', invocation }, type.returnType, check);
  } else {
    invocation.session.solve();
    const result = capture(invocation.resolved().returnType, model.hierarchy);
    if (hasResult) isCompatible(typed(result), type.returnType, check);
  }
  constrainThrown(invocation.thrown, type, model);
}

/** The two searches of JLS 15.13.1: with all parameters, and with the first as the receiver. */
function findMatch(
  reference: ReferenceOperand,
  parameters: readonly JavaType[],
): Match | undefined {
  const { expr, qualifier, typeArgs, scope } = reference;
  const { hierarchy, relations } = scope.model;
  const search = (
    candidates: readonly Candidate[],
    types: readonly JavaType[],
  ): Match | undefined => {
    const args = types.map((type) => typed(capture(type, hierarchy)));
    const selection = selectOverload(candidates, typeArgs, args, scope.model);
    return selection && { form: formOf(reference, selection.candidate), selection, args };
  };
  const direct = search(reference.candidates, parameters);
  if (direct && direct.form !== 'unbound') return direct;

  const [receiver, ...rest] = parameters;
  if (!receiver || !reference.isTypeQualified || expr.name === 'new') return undefined;
  if (!relations.isSubtype(receiver, hierarchy.erasure(qualifier))) return undefined;
  const captured = capture(hierarchy.upperBound(receiver), hierarchy);
  const isRawType = qualifier.kind === 'class' && isRaw(qualifier);
  const site = (isRawType && hierarchy.asSuper(captured, qualifier.symbol)) || qualifier;
  const unbound = search(methodCandidates(site, expr.name, scope), rest);
  return unbound?.form === 'unbound' ? unbound : undefined;
}
