// Solved shapes as Kotlin types.
import type { ClassSymbol, TypeParameterSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { isInner } from '../../analysis/members/homes.js';
import { cached, isObject } from '../../program/java-types.js';
import { unprojected, varianceOf } from '../../infer/shapes/assignability.js';
import type { Value } from '../../infer/inference.js';
import {
  isAny,
  isDenotable,
  isOutArray,
  type ArrayShape,
  type ClassShape,
  type Shape,
  type UnknownShape,
} from '../../infer/shapes/shape.js';
import { PRIMITIVE_NAMES, mappedType } from '../../jdk/mapped-types.js';
import type { Spelling } from './class-names.js';
import type { Context } from '../context.js';
import { takesNonNullArguments } from '../../frameworks/type-arguments.js';
import { markBound } from './raw-bounds.js';

export function builtInType(
  context: Context,
  qualifiedName: string,
  args: readonly (K.Type | K.TypeArgument)[] = [],
  nullable = false,
): K.NamedType {
  const type = build.libraryType(qualifiedName, args, nullable);
  type.name = context.classNames.builtIn(qualifiedName, context.at.owner);
  return type;
}

/** The nearest type that Kotlin can spell. */
export function kotlinType(
  context: Context,
  shape: Shape,
  nullable = shape.nullable.value,
): K.Type {
  switch (shape.kind) {
    case 'primitive':
      return builtInType(context, `kotlin.${PRIMITIVE_NAMES[shape.name]}`, [], nullable);
    case 'void':
      return builtInType(context, 'kotlin.Unit');
    case 'null':
      return builtInType(context, 'kotlin.Nothing', [], nullable);
    case 'variable': {
      if (shape.isDefinite && !nullable)
        return definitelyNonNull(context, { ...shape, isDefinite: false });
      const symbol = context.symbols.of(shape.symbol);
      return { kind: 'NamedType', name: shape.symbol.name, args: [], nullable, symbol };
    }
    case 'array':
      return arrayType(context, shape, nullable);
    case 'class':
      return classType(context, shape, nullable);
    case 'unknown':
      return unknownType(context, shape, nullable);
    case 'wildcard': {
      const upper = context.inference.algebra.upper(shape);
      return kotlinType(context, upper, nullable || upper.nullable.value);
    }
    case 'intersection':
      return kotlinType(context, shape.parts[0] ?? context.inference.shapes.top, nullable);
  }
}

function arrayType(context: Context, shape: ArrayShape, nullable: boolean): K.NamedType {
  const { element } = shape;
  if (element.kind === 'primitive') {
    return builtInType(context, `kotlin.${PRIMITIVE_NAMES[element.name]}Array`, [], nullable);
  }
  const argument = build.typeArgument(kotlinType(context, element));
  if (isOutArray(shape) || element.kind === 'wildcard') argument.variance = 'out';
  return builtInType(context, 'kotlin.Array', [argument], nullable);
}

export function classType(context: Context, shape: ClassShape, nullable: boolean): K.NamedType {
  const { symbol } = shape;
  if (symbol.nesting === 'anonymous') {
    const supertypes = context.inference.shapes.supertypesOf(symbol);
    const named = supertypes.find((each) => !isAny(each)) ?? context.inference.shapes.top;
    return kotlinType(context, named, nullable) as K.NamedType;
  }
  const args = shape.args.map((_, index) => typeArgument(context, shape, index));
  const mapped = mappedType(symbol);
  if (mapped) {
    const isMutable = shape.mutable.value || args.some(({ variance }) => variance === 'in');
    const name = (isMutable && mapped.mutableName) || mapped.name;
    return builtInType(context, name, args, nullable);
  }
  const outer = explicitOuter(context, shape);
  const spelling: Spelling = outer
    ? { name: symbol.name }
    : context.classNames.spell(symbol, context.at.owner);
  return {
    kind: 'NamedType',
    name: spelling.name,
    args,
    nullable,
    symbol: context.symbols.of(symbol),
    importPath: spelling.importPath,
    outer,
  };
}

/** An inner class of a generic class needs that class's arguments, except inside it. */
function explicitOuter(context: Context, shape: ClassShape): K.NamedType | undefined {
  const { symbol } = shape;
  const { shapes } = context.inference;
  if (!isInner(symbol) || !symbol.outer || !isGenericScope(symbol.outer)) return undefined;
  const raw = { kind: 'class', symbol: symbol.outer, args: [] } as const;
  const outer = shape.outer ?? (shapes.make(raw, 'strict') as ClassShape);
  const isOwn = outer.args.every(
    (arg, index) => arg.kind === 'variable' && arg.symbol === outer.symbol.typeParameters[index],
  );
  const { owner } = context.at;
  const isInside =
    owner !== undefined && context.analysis.homes.chain(owner).includes(outer.symbol);
  return isOwn && isInside ? undefined : classType(context, outer, false);
}

/** For a cast, in which Kotlin would take the bare name of an inner class for one whose arguments it should infer. */
export function withOuter(context: Context, shape: Shape): K.Type {
  const type = kotlinType(context, shape);
  if (shape.kind !== 'class' || type.kind !== 'NamedType' || type.outer || shape.args.length > 0)
    return type;
  if (!shape.outer || !isInner(shape.symbol) || !isGenericScope(shape.outer.symbol)) return type;
  return {
    ...type,
    name: shape.symbol.name,
    importPath: undefined,
    outer: classType(context, shape.outer, false),
  };
}

function isGenericScope(symbol: ClassSymbol): boolean {
  return (
    symbol.typeParameters.length > 0 ||
    (isInner(symbol) && symbol.outer !== undefined && isGenericScope(symbol.outer))
  );
}

function typeArgument(context: Context, holder: ClassShape, index: number): K.TypeArgument {
  const given = holder.args[index];
  if (!given) return build.typeArgument();
  const shape = unprojected(given, varianceOf(holder, index));
  if (shape.kind !== 'wildcard') {
    const parameter = holder.symbol.typeParameters[index];
    return build.typeArgument(
      markBound(context, argumentType(context, holder, shape), shape, parameter),
    );
  }
  // An `Iterable<out T>` has no `in` projection.
  const isConflicting =
    shape.variance === 'super' && mappedType(holder.symbol)?.mutableVariance?.[index];
  return isConflicting ? build.typeArgument() : projection(context, shape);
}

function projection(context: Context, shape: Shape): K.TypeArgument {
  if (shape.kind !== 'wildcard') return build.typeArgument(kotlinType(context, shape));
  if (!shape.bound) return build.typeArgument();
  const bound = kotlinType(
    context,
    shape.bound,
    shape.bound.nullable.value || shape.nullable.value,
  );
  return { ...build.typeArgument(bound), variance: shape.variance === 'extends' ? 'out' : 'in' };
}

function argumentType(context: Context, holder: ClassShape, shape: Shape): K.Type {
  const name = holder.symbol.qualifiedName;
  const wantsNonNull = takesNonNullArguments(name) && name !== 'java.lang.Class';
  return wantsNonNull ? definitelyNonNull(context, shape) : kotlinType(context, shape);
}

/** `T & Any` for a type variable that may stand for a nullable type. */
export function definitelyNonNull(context: Context, shape: Shape): K.Type {
  const left = kotlinType(context, shape, false);
  if (left.kind === 'IntersectionType') return left;
  if (shape.kind !== 'variable' || !context.inference.shapes.boundNullable(shape.symbol).value)
    return left;
  return {
    kind: 'IntersectionType',
    left,
    right: builtInType(context, 'kotlin.Any'),
    nullable: false,
  };
}

function unknownType(context: Context, shape: UnknownShape, nullable: boolean): K.NamedType {
  if (shape.name === undefined) return builtInType(context, 'kotlin.Any', [], nullable);
  const { name, qualifiedName } = shape;
  // The file keeps the imports that resolve to nothing; a type from another file may need one more.
  const isSimple = qualifiedName !== undefined && !name.includes('.');
  const isFree = !isSimple || context.classNames.claim(name, qualifiedName);
  const type = build.namedType(
    isFree ? name : qualifiedName,
    shape.args.map((arg) => projection(context, arg)),
    nullable,
  );
  if (isSimple && isFree) type.importPath = qualifiedName;
  if (qualifiedName)
    type.symbol = cached(
      unknownSymbols,
      qualifiedName,
      () =>
        ({ kind: 'class', name, origin: 'java', qualifiedName, hasUnknownSupers: true }) as const,
    );
  return type;
}

const unknownSymbols = new Map<string, NonNullable<K.NamedType['symbol']>>();

/** The `type` fact of an expression, where it is certain. */
export function typeFact(context: Context, { shape, isNull }: Value): K.Type | undefined {
  if (!isDenotable(shape) && shape.kind !== 'null') return undefined;
  const isPlatform = !shape.nullable.value && (shape.flexible || shape.acceptsNull);
  const type = kotlinType(context, shape, isPlatform ? isNull.value : shape.nullable.value);
  if (isPlatform && type.kind === 'NamedType') type.platform = true;
  return type;
}

export function typeParameters(
  context: Context,
  symbols: readonly TypeParameterSymbol[],
): K.TypeParameter[] {
  return symbols.map((symbol) => {
    const isTop = symbol.bounds.length === 1 && isObject(symbol.bounds[0]);
    const { shapes } = context.inference;
    const bounds = shapes.boundsOf(symbol).filter((bound) => !isTop || !bound.nullable.value);
    if (bounds.length === 0 && !shapes.boundNullable(symbol).value)
      bounds.push(shapes.erased(symbol));
    return {
      kind: 'TypeParameter',
      name: symbol.name,
      bounds: bounds.map((bound) => kotlinType(context, bound)),
      symbol: context.symbols.of(symbol),
    };
  });
}

/** The name of a class as an expression, for its statics or its constructor. */
export function classReference(context: Context, symbol: ClassSymbol): K.Name | K.MemberAccess {
  const { name, importPath } = spellAsExpression(context, symbol);
  const [first = name, ...rest] = name.split('.');
  let reference: K.Name | K.MemberAccess = { ...build.name(first), importPath };
  const parts = [reference as K.Name | K.MemberAccess];
  for (const part of rest) parts.push((reference = build.member(reference, part)));
  let named: ClassSymbol | undefined = symbol;
  for (const part of parts.reverse()) {
    if (!named) break;
    part.symbol = mappedType(named)
      ? { kind: 'class', name: named.name, origin: 'java', qualifiedName: named.qualifiedName }
      : context.symbols.of(named);
    named = context.analysis.homes.of(named);
  }
  return reference;
}

/** A call of a top-level function of the standard library, which a member of that name would hide. */
export function libraryCall(
  context: Context,
  qualifiedName: string,
  args: readonly (K.Expr | K.Argument)[] = [],
  lambda?: K.Lambda,
): K.Call {
  const { program, homes } = context.analysis;
  const symbol = build.librarySymbol('function', qualifiedName);
  const { owner } = context.at;
  const isHidden = (owner ? homes.chain(owner) : []).some((around) =>
    program
      .methodsNamed(around, symbol.name)
      .some(
        ({ parameters }) => parameters.length > 0 || args.length + Number(Boolean(lambda)) === 0,
      ),
  );
  // Among an entry's arguments, `run` would be called on the companion object, which is not made yet.
  const isInEntry =
    symbol.name === 'run' &&
    owner?.classKind === 'enum' &&
    context.at.isStatic &&
    !context.at.method;
  const callee = dottedName(isHidden || isInEntry ? qualifiedName : symbol.name);
  callee.symbol = symbol;
  return build.call(callee, args, lambda);
}

/** A call of a member or extension of the standard library. */
export function libraryMethod(
  receiver: K.Expr,
  qualifiedName: string,
  args: readonly (K.Expr | K.Argument)[] = [],
  lambda?: K.Lambda,
): K.Call {
  const symbol = build.librarySymbol('function', qualifiedName);
  return build.call(build.member(receiver, symbol.name, symbol), args, lambda);
}

export function libraryProperty(receiver: K.Expr, qualifiedName: string): K.MemberAccess {
  const symbol = build.librarySymbol('property', qualifiedName);
  return build.member(receiver, symbol.name, symbol);
}

/** In an expression, a variable hides the class of the same name. */
export function spellAsExpression(context: Context, symbol: ClassSymbol): Spelling {
  const { program, homes } = context.analysis;
  const { owner } = context.at;
  const spelling = context.classNames.spell(symbol, owner);
  const [first = ''] = spelling.name.split('.');
  const isHidden =
    context.isLocalName(first) ||
    (owner ? homes.chain(owner) : []).some((around) => program.fieldNamed(around, first));
  return isHidden && symbol.nesting !== 'local' ? { name: symbol.qualifiedName } : spelling;
}

/** `a.b.C` as an expression. */
export function dottedName(name: string, importPath?: string): K.Name | K.MemberAccess {
  const [first = name, ...rest] = name.split('.');
  return rest.reduce<K.Name | K.MemberAccess>((left, part) => build.member(left, part), {
    ...build.name(first),
    importPath,
  });
}
