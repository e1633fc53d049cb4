// Whether an operand fits a target type (JLS 18.2.1).
import { capture } from '../../model/capture.js';
import { isOpen, settled } from '../../model/open-variable.js';
import { fitsIn, unboxed } from '../../model/primitives.js';
import { isIdentical } from '../../model/type-equality.js';
import { hasWildcards, isParameterized, isRaw } from '../../model/type-factory.js';
import type { JavaType } from '../../model/types.js';
import type { Invocation } from '../calls/invocation.js';
import { typeFromBranches } from '../choices.js';
import { isLambdaCompatible } from '../lambdas.js';
import { isReferenceCompatible } from '../method-references.js';
import type { Model } from '../model.js';
import type { ChoiceOperand, Operand, TypedOperand } from '../operand.js';
import { resolve } from './resolution.js';
import type { Session } from './session.js';
import {
  captureOpen,
  InferenceVariable,
  instantiate,
  isProper,
  sharedSupertypes,
} from './variable.js';

export interface Check {
  readonly model: Model;
  readonly context: 'strict' | 'loose' | 'assignment';
  /**
   * Absent while overloads are only tried: then no tree is touched. With a session the check is
   * final, goes on after a mismatch, and must happen exactly once for each operand.
   */
  readonly session?: Session;
}

export function isCompatible(operand: Operand, target: JavaType, check: Check): boolean {
  switch (operand.kind) {
    case 'typed':
      return isTypeCompatible(operand, settled(target), check);
    case 'invocation':
      return isResultCompatible(operand.invocation, settled(target), check);
    case 'choice':
      return isChoiceCompatible(operand, target, check);
    case 'lambda':
      return isLambdaCompatible(operand, target, check);
    case 'reference':
      return isReferenceCompatible(operand, target, check);
  }
}

export function areCompatible(
  operands: readonly Operand[],
  target: JavaType,
  check: Check,
): boolean {
  if (!check.session) return operands.every((operand) => isCompatible(operand, target, check));
  return operands.map((operand) => isCompatible(operand, target, check)).every(Boolean);
}

function isTypeCompatible(
  { type, constant }: Omit<TypedOperand, 'kind'>,
  target: JavaType,
  { model, context }: Check,
): boolean {
  if (context === 'strict') {
    if (type.kind === 'primitive' && target.kind === 'unknown') return false;
    return model.relations.isSubtypeUnchecked(type, target);
  }
  if (context === 'assignment' && typeof constant === 'number' && type.kind === 'primitive') {
    const narrow = unboxed(target);
    const isIntegral = type.name !== 'float' && type.name !== 'double';
    if (narrow && isIntegral && fitsIn(constant, narrow.name)) return true;
  }
  return model.relations.isConvertible(type, target);
}

function isChoiceCompatible(choice: ChoiceOperand, target: JavaType, check: Check): boolean {
  const { model, session } = check;
  const { expr, branches } = choice;
  const holds = areCompatible(branches, target, check);
  session?.onSolved(() => {
    const type = instantiate(target);
    const isTargetUnknown = type.kind === 'unknown' && !type.name;
    expr.type = isTargetUnknown ? typeFromBranches(choice, model) : capture(type, model.hierarchy);
  });
  return holds;
}

/** JLS 18.5.2.1. */
function isResultCompatible(invocation: Invocation, target: JavaType, check: Check): boolean {
  const { model, context, session } = check;
  session?.absorb(invocation.session);
  if (context === 'strict' && target.kind === 'primitive') return false;
  const result = settled(invocation.returnType);
  if (result instanceof InferenceVariable && mustResolveFirst(result, target, model)) {
    resolve([result], model);
  }
  return isTypeCompatible({ type: captureOpen(instantiate(result), model) }, target, check);
}

/** Whether the result may need unboxing, capture or an unchecked conversion to fit the target. */
function mustResolveFirst({ bounds }: InferenceVariable, target: JavaType, model: Model): boolean {
  const known = [...bounds.equal, ...bounds.lower].map(settled).filter((bound) => !isOpen(bound));
  if (target.kind === 'primitive') {
    return [...known, ...bounds.upper].some((bound) => unboxed(settled(bound)));
  }
  if (!hasWildcards(target)) {
    if (known.some(hasWildcards)) return true;
    const [first, ...others] = bounds.lower.filter(isProper);
    const differs = (other: JavaType): boolean =>
      sharedSupertypes(first ?? other, other, model).some(([a, b]) => !isIdentical(a, b));
    if (others.some(differs)) return true;
  }
  if (target.kind !== 'class' || !isParameterized(target)) return false;
  return known.some((bound) => {
    const seen = model.hierarchy.asSuper(bound, target.symbol);
    return seen !== undefined && isRaw(seen);
  });
}
