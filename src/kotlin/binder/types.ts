// Operations on resolved types. These are never changed in place, since nodes share them.
import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import type { ClassEntity } from './model.js';

/** Stands for a type argument that could not be inferred. No Kotlin can spell its name. */
export const UNKNOWN: K.NamedType = {
  kind: 'NamedType',
  name: '<unknown>',
  args: [],
  nullable: false,
};

/** Expected of a lambda that has no receiver, and whose parameters are unknown. */
export const CALLBACK: K.NamedType = { ...UNKNOWN };

export type Bindings = Map<KotlinSymbol, K.Type>;

export function isUnknown(type: K.Type): boolean {
  return type === UNKNOWN;
}

export function isNamed(type: K.Type, qualifiedName: string): boolean {
  return type.kind === 'NamedType' && type.symbol?.qualifiedName === qualifiedName;
}

export function isPlatform(type: K.Type): boolean {
  return type.kind === 'NamedType' && type.platform === true;
}

export function classType(entity: ClassEntity, args: readonly K.Type[]): K.NamedType {
  return { ...entity.selfType, args: args.map((typeRef) => ({ kind: 'TypeArgument', typeRef })) };
}

export function variableType(symbol: KotlinSymbol): K.NamedType {
  return { kind: 'NamedType', name: symbol.name, args: [], nullable: false, symbol };
}

export function functionType(
  receiver: K.Type | undefined,
  parameterTypes: readonly K.Type[],
  returnType: K.Type,
): K.FunctionType {
  const parameters = parameterTypes.map((typeRef): K.Parameter => ({
    kind: 'Parameter',
    name: '',
    typeRef,
    modifiers: [],
    annotations: [],
  }));
  return { kind: 'FunctionType', receiver, parameters, returnType, nullable: false };
}

export function parameterTypesOf(type: K.FunctionType): K.Type[] {
  return type.parameters.map(({ typeRef }) => typeRef ?? UNKNOWN);
}

export function withNullability(type: K.Type, nullable: boolean): K.Type {
  if (isUnknown(type) || (type.nullable === nullable && !isPlatform(type))) return type;
  return type.kind === 'NamedType'
    ? { ...type, nullable, platform: undefined }
    : { ...type, nullable };
}

export function asPlatform(type: K.Type): K.Type {
  const isSettled = isUnknown(type) || type.nullable || isPlatform(type);
  return type.kind === 'NamedType' && !isSettled ? { ...type, platform: true } : type;
}

/** What reading through this argument gives. */
export function projected(argument: K.TypeArgument | undefined): K.Type {
  return argument?.typeRef && argument.variance !== 'in' ? argument.typeRef : UNKNOWN;
}

export function substitute(type: K.Type, bindings: ReadonlyMap<KotlinSymbol, K.Type>): K.Type {
  if (bindings.size === 0) return type;
  switch (type.kind) {
    case 'NamedType': {
      const bound = type.symbol && bindings.get(type.symbol);
      if (bound && type.nullable) return withNullability(bound, true);
      if (bound) return type.platform ? asPlatform(bound) : bound;
      if (type.args.length === 0) return type;
      const args = type.args.map((arg) =>
        arg.typeRef ? { ...arg, typeRef: substitute(arg.typeRef, bindings) } : arg,
      );
      return { ...type, args };
    }
    case 'FunctionType': {
      const replaced = functionType(
        type.receiver && substitute(type.receiver, bindings),
        parameterTypesOf(type).map((parameter) => substitute(parameter, bindings)),
        substitute(type.returnType, bindings),
      );
      return { ...type, ...replaced, nullable: type.nullable };
    }
    case 'IntersectionType':
      return withNullability(substitute(type.left, bindings), false);
  }
}

/** What two readings of one expression agree on. */
export function agreement(a: K.Type, b: K.Type): K.Type {
  if (a === b) return a;
  if (a.nullable !== b.nullable || isPlatform(a) !== isPlatform(b)) return UNKNOWN;
  if (a.kind === 'FunctionType' && b.kind === 'FunctionType') {
    const others = parameterTypesOf(b);
    if (!a.receiver !== !b.receiver || a.parameters.length !== others.length) return UNKNOWN;
    const agreed = functionType(
      a.receiver && agreement(a.receiver, b.receiver ?? UNKNOWN),
      parameterTypesOf(a).map((type, index) => agreement(type, others[index] ?? UNKNOWN)),
      agreement(a.returnType, b.returnType),
    );
    return { ...a, ...agreed, nullable: a.nullable };
  }
  if (a.kind !== 'NamedType' || b.kind !== 'NamedType' || !isSameClass(a, b)) return UNKNOWN;
  if (a.args.length === 0) return a;
  const args = a.args.map((arg, index): K.TypeArgument => {
    const other = b.args[index];
    if (!arg.typeRef && other && !other.typeRef) return arg;
    const isAlike = arg.typeRef && arg.variance === other?.variance;
    return {
      ...arg,
      typeRef: isAlike ? agreement(arg.typeRef ?? UNKNOWN, other?.typeRef ?? UNKNOWN) : UNKNOWN,
    };
  });
  return { ...a, args };
}

/** Types that did not resolve are compared by the name that was written. */
export function isSameClass(a: K.NamedType, b: K.NamedType): boolean {
  return a.symbol === b.symbol && (a.symbol !== undefined || (a.name === b.name && !isUnknown(a)));
}

/** The type of a value that is one or the other. Different classes give an unknown type. */
export function join(a: K.Type, b: K.Type): K.Type {
  if (isUnknown(a) || isUnknown(b)) return UNKNOWN;
  const [left, right] = [withNullability(a, false), withNullability(b, false)];
  let joined = agreement(left, right);
  if (isNamed(a, 'kotlin.Nothing')) joined = right;
  else if (isNamed(b, 'kotlin.Nothing')) joined = left;
  if (a.nullable || b.nullable) return withNullability(joined, true);
  return isPlatform(a) || isPlatform(b) ? asPlatform(joined) : joined;
}

const MAX_TYPE_SIZE = 64;

/** `val b = a to a`, over and over, doubles a type on each line. */
export function isTooLarge(type: K.Type): boolean {
  const pending = [type];
  for (let size = 0, next = pending.pop(); next; next = pending.pop()) {
    if (++size > MAX_TYPE_SIZE) return true;
    if (next.kind === 'FunctionType') pending.push(next.returnType, ...parameterTypesOf(next));
    if (next.kind === 'NamedType')
      for (const arg of next.args) pending.push(arg.typeRef ?? UNKNOWN);
  }
  return false;
}
