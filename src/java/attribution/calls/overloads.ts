// The three phases of overload resolution (JLS 15.12.2).
import { isIdentical } from '../../model/type-equality.js';
import type { JavaType } from '../../model/types.js';
import { isCompatible } from '../inference/compatibility.js';
import type { Model } from '../model.js';
import type { Operand } from '../operand.js';
import type { Candidate } from './candidates.js';
import { formalAt, openSignature, type Selection } from './invocation.js';
import { mostSpecific } from './specificity.js';

const PHASES = [
  { context: 'strict', isVarargsCall: false },
  { context: 'loose', isVarargsCall: false },
  { context: 'loose', isVarargsCall: true },
] as const;

type Phase = (typeof PHASES)[number];

interface Applicable extends Selection {
  /** It is applicable only if an unknown type is what it needs to be. */
  readonly isGuess: boolean;
}

export function takesCount({ method }: Candidate, count: number): boolean {
  const { length } = method.parameters;
  return count === length || (method.isVarargs && count >= length - 1);
}

/** Nothing if no candidate applies, or if unknown types leave the choice open. */
export function selectOverload(
  candidates: readonly Candidate[],
  typeArgs: readonly JavaType[],
  args: readonly Operand[],
  model: Model,
): Selection | undefined {
  const possible = candidates.filter((candidate) => {
    const { length } = candidate.method.typeParameters;
    const takesTypeArgs = typeArgs.length === 0 || length === 0 || length === typeArgs.length;
    return takesTypeArgs && takesCount(candidate, args.length);
  });
  for (const phase of PHASES) {
    let applicable: Applicable[] = [];
    for (const candidate of possible) {
      const { isVarargs, parameters } = candidate.method;
      if (phase.isVarargsCall ? !isVarargs : parameters.length !== args.length) continue;
      const found = model.trail.probe(() => tryCandidate(candidate, phase, typeArgs, args, model));
      if (found) applicable.push(found);
    }
    if (applicable.some(({ isGuess }) => isGuess)) {
      const plausible = applicable.filter((each) => isPlausible(each, args, model));
      if (plausible.length > 0 || !phase.isVarargsCall) applicable = plausible;
    }
    if (applicable.length === 0) continue;
    if (applicable.length === 1) return applicable[0];
    if (!applicable.some(({ isGuess }) => isGuess)) return mostSpecific(applicable, args, model);
    return applicable.find((each) => matchesExactly(each, args));
  }
  return undefined;
}

function tryCandidate(
  candidate: Candidate,
  { context, isVarargsCall }: Phase,
  typeArgs: readonly JavaType[],
  args: readonly Operand[],
  model: Model,
): Applicable | undefined {
  const { relations } = model;
  const { parameterTypes } = openSignature(candidate, typeArgs, model);
  const { guesses } = relations;
  let isUnchecked = false;
  const check = { model, context };
  let index = 0;
  for (const arg of args) {
    const { uncheckedConversions } = relations;
    const formal = formalAt(parameterTypes, index++, isVarargsCall);
    if (!isCompatible(arg, formal, check)) return undefined;
    const isFunction = arg.kind === 'lambda' || arg.kind === 'reference';
    if (!isFunction && relations.uncheckedConversions > uncheckedConversions) isUnchecked = true;
  }
  return { candidate, isVarargsCall, isUnchecked, isGuess: relations.guesses > guesses };
}

function declaredFormals({ candidate, isVarargsCall }: Selection, count: number): JavaType[] {
  const types = candidate.method.parameters.map(({ type }) => type);
  return Array.from({ length: count }, (_, index) => formalAt(types, index, isVarargsCall));
}

/** A class on no path is still a class: not a primitive, an array or a known final class. */
function isPlausible(selection: Selection, args: readonly Operand[], model: Model): boolean {
  const isMissingClass = (type: JavaType): boolean => type.kind === 'unknown' && !!type.name;
  return declaredFormals(selection, args.length).every((formal, index) => {
    const arg = args[index];
    if (arg?.kind !== 'typed') return true;
    const { type } = arg;
    if (isMissingClass(type)) {
      if (formal.kind === 'class') return !formal.symbol.modifiers.has('final');
      return formal.kind !== 'primitive' && formal.kind !== 'array';
    }
    if (!isMissingClass(formal)) return true;
    if (type.kind === 'class') return model.hierarchy.hasUnknownAncestor(type.symbol);
    return type.kind !== 'primitive' && type.kind !== 'array';
  });
}

function matchesExactly(selection: Selection, args: readonly Operand[]): boolean {
  return declaredFormals(selection, args.length).every((formal, index) => {
    const arg = args[index];
    return arg?.kind === 'typed' && isIdentical(arg.type, formal);
  });
}
