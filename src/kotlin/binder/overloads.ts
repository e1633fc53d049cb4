// Picks among the candidates for a name. It says so only where Kotlin could not pick otherwise.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { resultOf } from './bind-declarations.js';
import type { Context } from './context.js';
import { dispatchBindings, membersOf, signatureOf } from './hierarchy.js';
import {
  classOf,
  hasModifier,
  type Candidate,
  type Level,
  type ParameterInfo,
  type Signature,
} from './model.js';
import {
  fits,
  hasUnseenMembers,
  lambdaFits,
  MAYBE,
  NO,
  worse,
  YES,
  type Fit,
} from './subtyping.js';
import {
  isNamed,
  parameterTypesOf,
  substitute,
  UNKNOWN,
  withNullability,
  type Bindings,
} from './types.js';

export interface Operand {
  readonly value?: K.Expr;
  /** Unknown for a lambda, which is bound once the function is chosen. */
  readonly type: K.Type;
  readonly name?: string;
  readonly isSpread?: boolean;
  readonly isTrailing?: boolean;
}

export interface Match {
  readonly candidate: Candidate;
  readonly fit: Fit;
  /** Of the type parameters of the member's class. */
  readonly bindings: Bindings;
  readonly receiver?: K.Type;
  /** The parameter type for each operand. */
  readonly targets: readonly K.Type[];
  /** Set when the call invokes the value of a variable. */
  readonly invoked?: K.Type;
  /** Among equally specific functions, the lowest wins. */
  readonly penalty: number;
}

export interface Choice {
  readonly matches: readonly Match[];
  /** Kotlin picks one of `matches`, and not something that the binder cannot see. */
  readonly isComplete: boolean;
}

/** `operands` is absent for a name that is not called. */
export function choose(
  levels: Iterable<Level>,
  operands: readonly Operand[] | undefined,
  context: Context,
): Choice {
  const matches: Match[] = [];
  let isComplete = true;
  for (const level of levels) {
    const viable: Match[] = [];
    for (const candidate of level.candidates) {
      const found = match(candidate, operands, context);
      if (found) viable.push(found);
    }
    const sure = viable.filter(({ fit }) => fit === YES);
    if (sure.length > 0) {
      const best = sure.find((one) =>
        viable.every((other) => one === other || beats(one, other, operands)),
      );
      return { matches: [...matches, ...(best ? [best] : viable)], isComplete };
    }
    matches.push(...viable);
    // An unknown supertype may add an overload, but cannot hide a property.
    if (level.isOpen && (operands || viable.length === 0)) isComplete = false;
  }
  return { matches, isComplete };
}

function match(
  candidate: Candidate,
  operands: readonly Operand[] | undefined,
  context: Context,
): Match | undefined {
  const { callable, dispatch, extended } = candidate;
  if (!operands && callable.kind === 'function') return undefined;
  const free = callable.typeParameters;
  let signature = signatureOf(callable);
  const bindings = dispatchBindings(dispatch, callable.owner);
  const receiver = signature.receiver && substitute(signature.receiver, bindings);
  let fit: Fit = receiver && extended ? fits(extended, receiver, free) : YES;
  if (fit === NO) return undefined;
  if (candidate.isDoubtful) fit = MAYBE;
  if (!operands) return { candidate, fit, bindings, receiver, targets: [], penalty: 0 };

  let invoked: K.Type | undefined;
  if (callable.kind === 'variable') {
    invoked = substitute(resultOf(callable, context), bindings);
    if (invoked.kind !== 'FunctionType' || invoked.receiver) {
      const targets = operands.map(() => UNKNOWN);
      const match = {
        candidate,
        fit: MAYBE,
        bindings,
        receiver,
        targets,
        invoked,
        penalty: 0,
      } as const;
      return mayBeInvoked(invoked) ? match : undefined;
    }
    signature = signatureOfValue(invoked);
  }
  const mayInheritDefaults =
    hasModifier(callable, 'override') && callable.owner?.symbol.hasUnknownSupers;
  const parameters = mapOperands(operands, signature.parameters, mayInheritDefaults === true);
  if (!parameters) return undefined;
  const targets = parameters.map(({ type }) => substitute(type, bindings));
  for (const [index, operand] of operands.entries()) {
    fit = worse(fit, operandFits(operand, targets[index] ?? UNKNOWN, free));
  }
  const penalty =
    (invoked ? 8 : 0) +
    (free.length > 0 ? 4 : 0) +
    (signature.parameters.some(({ isVararg }) => isVararg) ? 2 : 0) +
    (signature.parameters.length > operands.length ? 1 : 0);
  return fit === NO ? undefined : { candidate, fit, bindings, receiver, targets, invoked, penalty };
}

function mayBeInvoked(type: K.Type): boolean {
  const entity = classOf(type);
  return !entity || hasUnseenMembers(type) || membersOf(entity, 'invoke').length > 0;
}

function signatureOfValue(type: K.FunctionType): Signature {
  return {
    parameters: parameterTypesOf(type).map((type) => ({
      name: '',
      type,
      isVararg: false,
      isOptional: false,
    })),
  };
}

/** The parameter that each operand goes to, if the numbers and names allow the call. */
function mapOperands(
  operands: readonly Operand[],
  parameters: readonly ParameterInfo[],
  areAllOptional: boolean,
): ParameterInfo[] | undefined {
  const mapped: ParameterInfo[] = [];
  let position = 0;
  for (const { name, isTrailing, isSpread } of operands) {
    if (name !== undefined) position = parameters.findIndex((parameter) => parameter.name === name);
    if (isTrailing) position = parameters.length - 1;
    const parameter = parameters[position];
    if (!parameter || (parameter.isVararg ? isTrailing : isSpread || mapped.includes(parameter)))
      return undefined;
    mapped.push(parameter);
    if (!parameter.isVararg) position++;
  }
  const isGiven = (parameter: ParameterInfo): boolean =>
    parameter.isOptional || parameter.isVararg || mapped.includes(parameter);
  if (!areAllOptional && !parameters.every(isGiven)) return undefined;
  // An array that stands for all of a vararg says nothing here about its elements.
  return mapped.map((parameter, index) => {
    const isWhole =
      parameter.isVararg && (operands[index]?.isSpread || operands[index]?.name !== undefined);
    return isWhole ? { ...parameter, type: UNKNOWN } : parameter;
  });
}

const WIDER_INTEGERS = ['kotlin.Long', 'kotlin.Short', 'kotlin.Byte'];

function operandFits({ value, type }: Operand, target: K.Type, free: readonly KotlinSymbol[]): Fit {
  if (value?.kind === 'Lambda') return lambdaFits(value, target, free);
  const adapts = isIntegerConstant(value) && WIDER_INTEGERS.some((name) => isNamed(target, name));
  return adapts ? YES : fits(type, target, free);
}

/** Such an expression takes whichever integer type is expected of it. */
export function isIntegerConstant(root: K.Expr | undefined): boolean {
  const pending = [root];
  while (pending.length > 0) {
    const expr = pending.pop();
    if (expr?.kind === 'Prefix' || expr?.kind === 'Parenthesized') pending.push(expr.operand);
    else if (expr?.kind === 'Binary' && '+-*/%'.includes(expr.operator))
      pending.push(expr.left, expr.right);
    else if (expr?.kind !== 'Literal' || expr.literalKind !== 'int') return false;
  }
  return true;
}

function beats(one: Match, other: Match, operands: readonly Operand[] = []): boolean {
  if (one.candidate.callable === other.candidate.callable) return true;
  const isAsSpecific = (a: Match, b: Match): boolean => {
    const free = b.candidate.callable.typeParameters;
    const isNarrower = (x: K.Type = UNKNOWN, y: K.Type = UNKNOWN): boolean =>
      x === y || fits(x, y, free) === YES;
    const prefersInt = (index: number): boolean =>
      isIntegerConstant(operands[index]?.value) &&
      isNamed(withNullability(a.targets[index] ?? UNKNOWN, false), 'kotlin.Int');
    return (
      isNarrower(a.receiver, b.receiver) &&
      a.targets.every((target, index) => prefersInt(index) || isNarrower(target, b.targets[index]))
    );
  };
  return isAsSpecific(one, other) && (one.penalty < other.penalty || !isAsSpecific(other, one));
}
