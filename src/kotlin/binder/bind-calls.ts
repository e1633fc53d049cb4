// Binds calls: chooses the function, then binds its lambdas and infers its result.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { resultOf } from './bind-declarations.js';
import { bindExpression } from './bind-expressions.js';
import { bindLambda } from './bind-statements.js';
import type { Context } from './context.js';
import { importedCallables, levelsOfMember, levelsOfName, levelsOfStatic } from './levels.js';
import { classOf, type Callable, type ClassEntity, type Level, type Scope } from './model.js';
import { choose, type Choice, type Match, type Operand } from './overloads.js';
import { classBehind, findClassifier, findQualified, resolveType } from './resolve-type.js';
import { infer, lambdaTypeOf } from './subtyping.js';
import {
  agreement,
  CALLBACK,
  functionType,
  isNamed,
  isUnknown,
  substitute,
  UNKNOWN,
  withNullability,
  type Bindings,
} from './types.js';

export interface Resolution {
  readonly symbol?: KotlinSymbol;
  readonly type: K.Type;
  /** The type of the variable whose value is invoked. */
  readonly calleeType?: K.Type;
}

export interface CallSite {
  readonly name: string;
  /** Absent for a name that is not called. */
  readonly operands?: readonly Operand[];
  readonly typeArguments?: readonly K.Type[];
  readonly scope: Scope;
}

/** No class in practice declares these with the same parameters, so unknown receivers are no doubt. */
const NEVER_HIDDEN =
  /^kotlin\.(let|also|apply|run|with|takeIf|takeUnless|lazy|synchronized|TODO|(require|check)NotNull|(\w+\.)?(\w+Of(NotNull|Nulls)?|(empty|build)[A-Z]\w+))$/;

/** By convention these take a Java interface, so their lambda has no receiver. */
const TAKES_CALLBACK = /^((set|add)\w*(Listener|Callback)|runOnUiThread|postDelayed)$/;

export function resolve(levels: Iterable<Level>, site: CallSite, context: Context): Resolution {
  const choice = choose(notingUpcasts(levels, site), site.operands, context);
  const symbols = new Set(choice.matches.map(({ candidate }) => candidate.callable.symbol));
  const [first] = symbols;
  const isUnhidden = symbols.size === 1 && first !== undefined && isNeverHidden(first, site);
  const isComplete = choice.isComplete || isUnhidden;
  const symbol = isComplete && symbols.size === 1 ? first : undefined;
  if (!symbol) markAsPossiblyUsed(symbols);
  const type = complete({ matches: choice.matches, isComplete }, site, context);
  return { symbol, type, calleeType: symbol && choice.matches[0]?.invoked };
}

/** A cast of an argument may be there to select among overloads. */
function notingUpcasts(levels: Iterable<Level>, { operands = [] }: CallSite): Iterable<Level> {
  if (!operands.some(({ value }) => value?.kind === 'As')) return levels;
  const all = [...levels];
  const count = all.reduce((sum, { candidates }) => sum + candidates.length, 0);
  for (const { value } of operands) if (value?.kind === 'As') value.isUpcast = count !== 1;
  return all;
}

function isNeverHidden(
  { kind, qualifiedName = '' }: KotlinSymbol,
  { name, scope }: CallSite,
): boolean {
  if (kind === 'constructor' || kind === 'class') return true;
  return NEVER_HIDDEN.test(qualifiedName) && !scope.file.imports.has(name);
}

export function markAsPossiblyUsed(symbols: Iterable<KotlinSymbol>): void {
  for (const symbol of symbols) {
    if (symbol.origin === 'project') symbol.outside = { ...symbol.outside, kotlin: true };
  }
}

/** Binds the lambdas with what all matches agree on, and returns the result that they agree on. */
function complete({ matches, isComplete }: Choice, site: CallSite, context: Context): K.Type {
  const operands = site.operands ?? [];
  if (!isComplete && !operands.some(({ value }) => value?.kind === 'Lambda')) return UNKNOWN;
  const inferences = matches.map((match) => new Inference(match, site));
  operands.forEach(({ value }, index) => {
    if (value?.kind !== 'Lambda') return;
    let expected = agreed(inferences.map((inference) => inference.expectedLambda(index)));
    // A member that the binder cannot see is taken to match its namesakes in having no receiver.
    if (!isComplete && expected.kind === 'FunctionType') expected = withoutTypes(expected);
    if (matches.length === 0 && TAKES_CALLBACK.test(site.name)) expected = CALLBACK;
    const result = bindLambda(value, expected, site.name, site.scope, context);
    for (const inference of inferences) inference.addLambdaResult(index, result);
  });
  return isComplete ? agreed(inferences.map((inference) => inference.result(context))) : UNKNOWN;
}

function agreed(types: readonly K.Type[]): K.Type {
  return types.length > 0 ? types.reduce(agreement) : UNKNOWN;
}

function withoutTypes({ receiver, parameters }: K.FunctionType): K.FunctionType {
  return functionType(
    receiver && UNKNOWN,
    parameters.map(() => UNKNOWN),
    UNKNOWN,
  );
}

/** The type arguments of one match, as they become known. */
class Inference {
  private readonly inferred: Bindings = new Map();
  private readonly free: readonly KotlinSymbol[];

  constructor(
    private readonly match: Match,
    { operands = [], typeArguments = [] }: CallSite,
  ) {
    const { callable, extended } = match.candidate;
    callable.typeParameters.forEach((symbol, index) => {
      const given = typeArguments[index];
      if (given) this.inferred.set(symbol, given);
    });
    this.free = callable.typeParameters.slice(typeArguments.length);
    if (match.receiver) infer(match.receiver, extended ?? UNKNOWN, this.free, this.inferred);
    operands.forEach(({ value, type }, index) => {
      const target = match.targets[index] ?? UNKNOWN;
      if (isUnknown(target)) for (const symbol of this.free) this.inferred.set(symbol, UNKNOWN);
      else if (value?.kind !== 'Lambda' || !lambdaTypeOf(target))
        infer(target, type, this.free, this.inferred);
    });
  }

  expectedLambda(index: number): K.Type {
    const target = this.match.targets[index] ?? UNKNOWN;
    const type = lambdaTypeOf(target);
    if (type) return withNullability(this.applied(type), false);
    return isNamed(target, 'kotlin.Any') ? target : UNKNOWN;
  }

  addLambdaResult(index: number, result: K.Type): void {
    const type = lambdaTypeOf(this.match.targets[index] ?? UNKNOWN);
    if (type) infer(type.returnType, result, this.free, this.inferred);
  }

  result(context: Context): K.Type {
    const { invoked, candidate, bindings } = this.match;
    if (invoked)
      return invoked.kind === 'FunctionType' ? this.applied(invoked.returnType) : UNKNOWN;
    return this.applied(substitute(resultOf(candidate.callable, context), bindings));
  }

  private applied(type: K.Type): K.Type {
    const all = this.match.candidate.callable.typeParameters;
    if (all.length === 0) return type;
    return substitute(
      type,
      new Map(all.map((symbol) => [symbol, this.inferred.get(symbol) ?? UNKNOWN])),
    );
  }
}

export function bindOperand(value: K.Expr, scope: Scope, context: Context): Operand {
  if (value.kind === 'Lambda') return { value, type: UNKNOWN };
  bindExpression(value, scope, context);
  return { value, type: context.valueTypeOf(value) };
}

export function bindArguments(
  args: readonly K.Argument[],
  scope: Scope,
  context: Context,
): Operand[] {
  return args.map(({ value, name, isSpread }) => ({
    ...bindOperand(value, scope, context),
    name,
    isSpread,
  }));
}

/** The callee's receiver, or a callee that is no name, has been bound. */
export function bindCall(call: K.Call, scope: Scope, context: Context): K.Type {
  const { callee, trailingLambda } = call;
  const operands = bindArguments(call.args, scope, context);
  if (trailingLambda) operands.push({ value: trailingLambda, type: UNKNOWN, isTrailing: true });
  const typeArguments = call.typeArgs.map(({ typeRef }) => resolveType(typeRef, scope));
  if (callee.kind !== 'Name' && callee.kind !== 'MemberAccess') {
    resolve([], { name: '', operands, scope }, context);
    if (callee.type?.kind !== 'FunctionType' || call.receiverDot === '?.') return UNKNOWN;
    return callee.type.returnType;
  }
  const { name } = callee;
  const levels =
    callee.kind === 'Name'
      ? levelsOfName(name, scope, context, constructorsOf(classBehind(findClassifier(name, scope))))
      : levelsAfterDot(callee, scope, context);
  const { symbol, type, calleeType } = resolve(
    levels,
    { name, operands, typeArguments, scope },
    context,
  );
  callee.symbol = symbol;
  callee.type = calleeType && !isUnknown(calleeType) ? calleeType : undefined;
  if (!symbol) context.noteUnresolved(name, scope.file);
  if (symbol?.syntheticProperty)
    call.isPropertyHidden = !meansSynthetic(callee, symbol.syntheticProperty, scope, context);
  return callee.kind === 'MemberAccess' && callee.isSafe ? withNullability(type, true) : type;
}

/** In the place of this accessor, the name would be Java's property, and no field or nearer property. */
function meansSynthetic(
  callee: K.Name | K.MemberAccess,
  name: string,
  scope: Scope,
  context: Context,
): boolean {
  const levels =
    callee.kind === 'Name'
      ? levelsOfName(name, scope, context)
      : levelsAfterDot({ ...callee, name }, scope, context);
  // The rule itself puts `this.` before a name that a local hides.
  const members = [...levels].filter(({ candidates }) =>
    candidates.every(({ callable }) => !/^(local|parameter)$/.test(callable.symbol.kind)),
  );
  const [first] = choose(members, undefined, context).matches;
  return first?.candidate.callable.node?.kind === 'Function';
}

/** For a functional interface, the function that turns a lambda into it. */
export function constructorsOf(entity: ClassEntity | undefined): readonly Callable[] {
  if (!entity?.symbol.isFunctional) return entity?.constructors ?? [];
  const { symbol, header: scope, typeParameters, selfType } = entity;
  const parameters = [{ name: 'function', type: selfType, isVararg: false, isOptional: false }];
  return [
    {
      kind: 'function',
      symbol,
      scope,
      typeParameters,
      signature: { parameters },
      result: selfType,
    },
  ];
}

export function* levelsAfterDot(
  access: K.MemberAccess,
  scope: Scope,
  context: Context,
): Generator<Level> {
  const { receiver, name, isSafe } = access;
  const qualifier = context.qualifiers.get(receiver);
  if (typeof qualifier === 'string') {
    const path = `${qualifier}.${name}`;
    yield levelOfConstructors(classBehind(findQualified(path, scope.file)));
    yield { candidates: importedCallables(path, scope.file), isOpen: false };
    return;
  }
  const nested = (qualifier ?? classOf(receiver.type))?.nested.get(name);
  if (nested) yield levelOfConstructors(classBehind(nested));
  if (qualifier && qualifier.node.keyword !== 'object') {
    yield* levelsOfStatic(qualifier, name, scope, context);
    return;
  }
  const types = context.typesOf(receiver);
  yield* levelsOfMember(
    isSafe ? types.map((type) => withNullability(type, false)) : types,
    name,
    scope,
    context,
  );
}

export function levelOfConstructors(entity: ClassEntity | undefined): Level {
  return { candidates: constructorsOf(entity).map((callable) => ({ callable })), isOpen: false };
}

/** Binds the call that an operator stands for. */
export function bindOperator(
  receiver: readonly K.Type[],
  name: string,
  operands: readonly Operand[],
  scope: Scope,
  context: Context,
): Resolution {
  return resolve(
    levelsOfMember(receiver, name, scope, context),
    { name, operands, scope },
    context,
  );
}
