// Static methods of the JDK that have a Kotlin form with the same behaviour.
import type * as K from '../../../kotlin/ast.js';
import { binary, infix, libraryType, nullLiteral } from '../../../kotlin/build.js';
import { isPrimitiveOrString, sameClass, withNullability, type Facts } from '../../engine/index.js';
import {
  calleeName,
  extensionCall,
  isLibraryNameHidden,
  libraryCall,
  plainArguments,
} from '../../code/calls.js';
import { acceptsReadOnly, needsMutableType } from '../../code/collection-uses.js';
import { canUseEqualsOperator } from '../../code/conditions.js';
import {
  elementType,
  familyOf,
  hasClass,
  intValue,
  isCollection,
  isReadOnlyCollection,
  isUsable,
} from '../../code/type-families.js';
import { expectedType } from '../../engine/typing/index.js';

interface Site {
  readonly call: K.Call;
  readonly args: readonly K.Expr[];
  readonly facts: Facts;
  /** The collection may go wherever Kotlin accepts a read-only one. */
  readonly isLoose?: boolean;
}

type Rewrite = (site: Site) => K.Expr | undefined;
type Guard = (site: Site, first: K.Expr) => boolean;

function typeOf({ call, facts }: Site): K.Type | undefined {
  const type = facts.typeOf(call);
  return type && withNullability(type, false);
}

/** `f(a, b)` becomes the top-level function `target(a, b)`. */
function topLevel(target: string, guard: Guard = () => true): Rewrite {
  return (site) => {
    const { call, args, facts } = site;
    if (args[0] && !guard(site, args[0])) return undefined;
    if (isLibraryNameHidden(target.slice(target.lastIndexOf('.') + 1), call, facts))
      return undefined;
    return libraryCall(target, { args, type: typeOf(site) });
  };
}

/** `f(a, b)` becomes `a.target(b)`, if it has one of these numbers of arguments. */
function onFirst(target: string, counts: readonly number[], guard: Guard): Rewrite {
  return (site) => {
    const [first, ...args] = site.args;
    if (!first || !counts.includes(site.args.length) || !guard(site, first)) return undefined;
    return extensionCall(first, target, { args, type: typeOf(site) });
  };
}

/** The arguments need no widening and no unboxing that could fail. */
function allAre(...names: string[]): Guard {
  return ({ args, facts }) =>
    names.some((name) =>
      args.every((arg) => hasClass(arg, facts, `kotlin.${name}`) && isUsable(arg, facts)),
    );
}

const isNumeric = allAre('Int', 'Long', 'Float', 'Double');
const isNonNull: Guard = ({ facts }, first) => facts.nullability(first) === 'non-null';
const isArray: Guard = ({ facts }, first) => familyOf(first, facts) === 'array';
const isPrimitiveArray: Guard = (site, first) =>
  isArray(site, first) &&
  isUsable(first, site.facts) &&
  !hasClass(first, site.facts, 'kotlin.Array');
/** The `Any?` extension takes null as Java does; a member would throw for a platform value. */
const hasKnownNullability: Guard = ({ facts }, first) =>
  /^(non-null|nullable)$/.test(facts.nullability(first));

const isMutableList: Guard = ({ facts }, first) =>
  familyOf(first, facts) === 'list' &&
  isUsable(first, facts) &&
  !isReadOnlyCollection(facts.typeOf(first));

const isSortable: Guard = (site, first) => {
  const [, comparator] = site.args;
  if (comparator)
    return (
      isMutableList(site, first) &&
      site.facts.nullability(comparator) === 'non-null' &&
      comparator.kind !== 'Lambda' &&
      comparator.kind !== 'CallableReference'
    );
  const element = elementType(site.facts.typeOf(first));
  return isMutableList(site, first) && isPrimitiveOrString(element) && !element?.nullable;
};

/** Kotlin checks a radix before the text, so only a radix that is plainly valid will do. */
const isParsable: Guard = (site, first) => {
  const radix = site.args[1] ? intValue(site.args[1]) : 10;
  const isValid = radix !== undefined && radix >= 2 && radix <= 36;
  return isValid && isNonNull(site, first) && hasClass(first, site.facts, 'kotlin.String');
};

/** Java's factory lets a nullable argument into a collection of non-null; Kotlin's does not. */
function hidesNull({ call, args, facts }: Site): boolean {
  const type = facts.typeOf(call) ?? expectedType(call, facts);
  const typeArgs = type?.kind === 'NamedType' ? type.args : [];
  return args.some((arg, index) => {
    const place = typeArgs[index % typeArgs.length];
    const takesNull = place !== undefined && place.typeRef?.nullable !== false;
    return !takesNull && facts.typeOf(arg)?.nullable === true && !facts.isNonNull(arg);
  });
}

/** Kotlin's factories give read-only types, where Java's give types that only fail when changed. */
function factory(
  target: string,
  collection: string,
  toElements = (site: Site): readonly K.Expr[] | undefined => site.args,
): Rewrite {
  return (site) => {
    const { call, facts } = site;
    const args = toElements(site);
    // `listOf(x)` is the very list that `singletonList` makes.
    const isSame = /^singleton/.test(calleeName(call) ?? '');
    const fits =
      acceptsReadOnly(call, facts) || ((site.isLoose || isSame) && !needsMutableType(call, facts));
    if (!args || !fits || hidesNull(site)) return undefined;
    // A cast expects no type of its operand.
    if (args.length === 0 && facts.parent(call)?.kind === 'As') return undefined;
    // A lone array is taken apart by Java, and not by Kotlin.
    if (args.length === 1 && args[0] && familyOf(args[0], facts) === 'array') return undefined;
    const name = args.length === 0 ? `empty${collection}` : target;
    if (isLibraryNameHidden(name, call, facts)) return undefined;
    const javaType = facts.typeOf(call);
    const typeArgs = javaType?.kind === 'NamedType' ? javaType.args : [];
    const type = libraryType(`kotlin.collections.${collection}`, typeArgs);
    return {
      ...libraryCall(`kotlin.collections.${name}`, { args, type }),
      typeArgs: call.typeArgs,
    };
  };
}

function toPairs({ args }: Site): K.Expr[] {
  return args.flatMap((key, index) => {
    const value = args[index + 1];
    return index % 2 === 0 && value ? [infix(key, 'to', value)] : [];
  });
}

const listOf = factory('listOf', 'List');
const setOf = factory('setOf', 'Set');
const mapOf = factory('mapOf', 'Map', toPairs);

const equality: Rewrite = ({ args: [a, b], facts }) =>
  a && b && canUseEqualsOperator(a, b, facts) ? binary(a, '==', b) : undefined;

const areSameArrays: Guard = (site, first) => {
  const [a, b] = site.args.map((arg) => site.facts.typeOf(arg));
  return isArray(site, first) && a !== undefined && b !== undefined && sameClass(a, b);
};

const join: Rewrite = (site) => {
  const { facts } = site;
  const [separator, items, ...others] = site.args;
  if (separator?.kind !== 'StringTemplate' || !facts.isInvariant(separator)) return undefined;
  if (!items || others.length > 0 || !isCollection(familyOf(items, facts))) return undefined;
  if (!isUsable(items, facts)) return undefined;
  return extensionCall(items, 'kotlin.collections.joinToString', {
    args: [separator],
    type: typeOf(site),
  });
};

const sort: Rewrite = (site) =>
  onFirst(
    `kotlin.collections.${site.args.length > 1 ? 'sortWith' : 'sort'}`,
    [1, 2],
    isSortable,
  )(site);

const TABLE = new Map<string, Rewrite>();

function define(owner: string, methods: Readonly<Record<string, Rewrite>>): void {
  for (const [name, rewrite] of Object.entries(methods)) TABLE.set(`${owner}.${name}`, rewrite);
}

const SAME_IN_MATH =
  'sqrt cbrt sin cos tan asin acos atan atan2 sinh cosh tanh exp floor ceil hypot log10';

define('java.lang.Math', {
  ...Object.fromEntries(
    SAME_IN_MATH.split(' ').map((name) => [
      name,
      topLevel(`kotlin.math.${name}`, allAre('Double')),
    ]),
  ),
  max: topLevel('kotlin.comparisons.maxOf', isNumeric),
  min: topLevel('kotlin.comparisons.minOf', isNumeric),
  abs: topLevel('kotlin.math.abs', isNumeric),
  log: topLevel('kotlin.math.ln', allAre('Double')),
  pow: onFirst('kotlin.math.pow', [2], allAre('Double')),
  floorMod: onFirst('kotlin.mod', [2], allAre('Int', 'Long')),
  floorDiv: onFirst('kotlin.floorDiv', [2], allAre('Int', 'Long')),
});

for (const [box, name] of Object.entries({
  Integer: 'Int',
  Long: 'Long',
  Short: 'Short',
  Byte: 'Byte',
  Double: 'Double',
  Float: 'Float',
  Boolean: 'Boolean',
})) {
  const isOwn: Guard = (site, first) => allAre(name)(site, first) && first.kind !== 'Literal';
  define(`java.lang.${box}`, {
    [`parse${name}`]: onFirst(`kotlin.text.to${name}`, [1, 2], isParsable),
    toString: onFirst(`kotlin.${name}.toString`, [1], isOwn),
    hashCode: onFirst(`kotlin.${name}.hashCode`, [1], isOwn),
    isNaN: onFirst('kotlin.isNaN', [1], isOwn),
    isInfinite: onFirst('kotlin.isInfinite', [1], isOwn),
    isFinite: onFirst('kotlin.isFinite', [1], isOwn),
    // `compare` of the narrow types gives the difference, and `compareTo` only its sign.
    ...(/Short|Byte/.test(name)
      ? {}
      : { compare: onFirst(`kotlin.${name}.compareTo`, [2], isOwn) }),
  });
}

for (const [box, name] of Object.entries({ Integer: 'Int', Long: 'Long' })) {
  const isOwn: Guard = (site, first) =>
    allAre(name)({ ...site, args: [first] }, first) && first.kind !== 'Literal';
  define(`java.lang.${box}`, {
    rotateLeft: onFirst('kotlin.rotateLeft', [2], isOwn),
    rotateRight: onFirst('kotlin.rotateRight', [2], isOwn),
    bitCount: onFirst('kotlin.countOneBits', [1], isOwn),
    numberOfLeadingZeros: onFirst('kotlin.countLeadingZeroBits', [1], isOwn),
    numberOfTrailingZeros: onFirst('kotlin.countTrailingZeroBits', [1], isOwn),
  });
}

const onCharacter = (name: string): Rewrite => onFirst(`kotlin.text.${name}`, [1], allAre('Char'));

define('java.lang.Character', {
  isDigit: onCharacter('isDigit'),
  isLetter: onCharacter('isLetter'),
  isLetterOrDigit: onCharacter('isLetterOrDigit'),
  isUpperCase: onCharacter('isUpperCase'),
  isLowerCase: onCharacter('isLowerCase'),
  isHighSurrogate: onCharacter('isHighSurrogate'),
  isLowSurrogate: onCharacter('isLowSurrogate'),
  toUpperCase: onCharacter('uppercaseChar'),
  toLowerCase: onCharacter('lowercaseChar'),
  toString: onFirst('kotlin.Char.toString', [1], allAre('Char')),
});

define('java.lang.String', { join });

define('java.util.Objects', {
  equals: equality,
  isNull: ({ args: [value] }) => value && binary(value, '==', nullLiteral()),
  nonNull: ({ args: [value] }) => value && binary(value, '!=', nullLiteral()),
  hashCode: onFirst('kotlin.hashCode', [1], hasKnownNullability),
  toString: onFirst('kotlin.toString', [1], hasKnownNullability),
});

define('java.util.Arrays', {
  asList: listOf,
  toString: onFirst('kotlin.collections.contentToString', [1], isArray),
  deepToString: onFirst('kotlin.collections.contentDeepToString', [1], isArray),
  hashCode: onFirst('kotlin.collections.contentHashCode', [1], isArray),
  equals: onFirst('kotlin.collections.contentEquals', [2], areSameArrays),
  copyOf: onFirst('kotlin.collections.copyOf', [2], isPrimitiveArray),
  fill: onFirst('kotlin.collections.fill', [2], isPrimitiveArray),
  sort: onFirst('kotlin.collections.sort', [1, 3], isPrimitiveArray),
});

define('java.util.Collections', {
  emptyList: listOf,
  emptySet: setOf,
  emptyMap: mapOf,
  singletonList: listOf,
  singleton: setOf,
  singletonMap: mapOf,
  reverse: onFirst('kotlin.collections.reverse', [1], isMutableList),
  sort,
});

define('java.util.List', { of: listOf });

const LOOSE_FACTORIES: ReadonlyMap<string, Rewrite> = new Map([
  ['java.util.List.of', listOf],
  ['java.util.Set.of', setOf],
  ['java.util.Map.of', mapOf],
  ['java.util.Arrays.asList', listOf],
  ['java.util.Collections.emptyList', listOf],
  ['java.util.Collections.emptySet', setOf],
  ['java.util.Collections.emptyMap', mapOf],
  ['java.util.List.copyOf', copy('toList')],
  ['java.util.Set.copyOf', copy('toSet')],
  ['java.util.Map.copyOf', copy('toMap')],
]);

function copy(name: string): Rewrite {
  return (site) => {
    const [source] = site.args;
    const { call, facts } = site;
    if (
      !source ||
      !familyOf(source, facts) ||
      !isUsable(source, facts) ||
      needsMutableType(call, facts)
    )
      return undefined;
    const javaType = facts.typeOf(call);
    const type = libraryType(
      `kotlin.collections.${name.slice(2)}`,
      javaType?.kind === 'NamedType' ? javaType.args : [],
    );
    return extensionCall(source, `kotlin.collections.${name}`, { type });
  };
}

/** Kotlin's factory in place of Java's, where the two collections are alike but not the same. */
export function looseFactory(call: K.Call, facts: Facts): K.Expr | undefined {
  const rewrite = LOOSE_FACTORIES.get(facts.symbolOf(call)?.qualifiedName ?? '');
  const [only, ...others] = call.args;
  const kind = /^java\.util\.(List|Set)\.of$/.exec(facts.symbolOf(call)?.qualifiedName ?? '')?.[1];
  if (kind && only?.isSpread && others.length === 0)
    return copy(`to${kind}`)({ call, args: [only.value], facts });
  const args = rewrite && plainArguments(call);
  return args && rewrite({ call, args, facts, isLoose: true });
}

/** The Kotlin form of a call of a static method, if it has one. */
export function rewriteJdkCall(call: K.Call, facts: Facts): K.Expr | undefined {
  const rewrite = TABLE.get(facts.symbolOf(call)?.qualifiedName ?? '');
  const args = rewrite && plainArguments(call);
  if (!rewrite || !args) return undefined;
  const qualifier = call.callee.kind === 'MemberAccess' ? call.callee.receiver : undefined;
  // `Integer.toString(x)` and `x.toString()` share a qualified name.
  if (qualifier && facts.symbolOf(qualifier)?.kind !== 'class' && !facts.symbolOf(call)?.isStatic)
    return undefined;
  return rewrite({ call, args, facts });
}
