// What evaluating an expression can do.
import type * as K from '../../../kotlin/ast.js';
import { isOverridable, isPlainProperty } from '../../../kotlin/flow/stability.js';
import { className, isPrimitiveOrString } from '../../../kotlin/flow/types.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { isType, walk } from '../../../kotlin/walk.js';
import type { Facts } from '../facts.js';
import { soleStatement } from '../structure.js';

/** Each level allows all that the ones before it do. */
export const Effect = { None: 0, Reads: 1, Throws: 2, Any: 3 } as const;
export type Effect = (typeof Effect)[keyof typeof Effect];

const LIBRARY_EFFECTS: readonly [RegExp, Effect][] = [
  [/^kotlin\.(String\.length|\w*Array\.size|Enum\.(name|ordinal)|code|Char\.code)$/, Effect.None],
  [/^kotlin\.(Byte|Short|Int|Long|Float|Double|Char)\.(to[A-Z]\w+|[A-Z_]+|inv)$/, Effect.None],
  [/^kotlin\.(Int|Long|Boolean)\.(and|or|xor|shl|shr|ushr)$/, Effect.None],
  [/^(kotlin\.math|java\.lang\.Math)\.(min|max|abs)$|^kotlin\.comparisons\.m..Of$/, Effect.None],
  [/^kotlin\.collections\.(empty(List|Set|Map)|(l|mutableL|arrayL)istOf)$/, Effect.Reads],
  [/^kotlin\.(arrayOf|\w+ArrayOf|emptyArray)$/, Effect.Reads],
  [
    /^kotlin\.(collections|text)\.(\w+\.)?(size|indices|lastIndex|is(Not|NullOr)?Empty)$/,
    Effect.Throws,
  ],
  [/^java\.(util|lang)\.\w+\.(size|isEmpty|length)$/, Effect.Throws],
  [/^kotlin\.(String|CharSequence|\w*Array|collections\.List)\.(get|length)$/, Effect.Throws],
  [/^kotlin\.collections\.Map\.(Mutable)?(Entry\.(key|value)|containsKey)$/, Effect.Throws],
  [/^kotlin\.text\.(substring|startsWith|endsWith|indexOf|lastIndexOf|contains)$/, Effect.Throws],
];

/** With no arguments, these only allocate. */
const EMPTY_CONTAINERS =
  /^(java\.util|java\.lang|kotlin\.collections|kotlin\.text)\.((Array|Linked)List|(Linked)?Hash(Map|Set)|Tree(Map|Set)|ArrayDeque|StringBuilder|(mutable|hash|linked)(Map|Set)Of)(\.<init>)?$/;

const libraryEffects = new WeakMap<KotlinSymbol, Effect>();

function libraryEffect(symbol: KotlinSymbol): Effect {
  let effect = libraryEffects.get(symbol);
  if (effect === undefined) {
    const name = symbol.qualifiedName ?? '';
    effect = LIBRARY_EFFECTS.find(([pattern]) => pattern.test(name))?.[1] ?? Effect.Any;
    libraryEffects.set(symbol, effect);
  }
  return effect;
}

/** How far to look through getters and one-line functions. */
const MAX_DEPTH = 3;

export function effectOf(root: K.Node, facts: Facts, depth = 0): Effect {
  let worst: Effect = Effect.None;
  walk(root, (node) => {
    if (worst === Effect.Any || isType(node)) return false;
    const own = ownEffect(node, facts, depth);
    if (own > worst) worst = own;
    return node.kind !== 'Lambda' && node.kind !== 'AnonymousFunction';
  });
  return worst;
}

/** The effect of the node's own step, once its operands are evaluated. */
export function ownEffect(node: K.Node, facts: Facts, depth = 0): Effect {
  const isPlain = (expr: K.Expr): boolean => isPrimitiveOrString(facts.typeOf(expr));
  switch (node.kind) {
    case 'Literal':
    case 'StringText':
    case 'This':
    case 'Super':
    case 'Is':
    case 'Parenthesized':
    case 'Argument':
    case 'TypeArgument':
    case 'If':
    case 'Block':
      return Effect.None;
    case 'Lambda':
    case 'AnonymousFunction':
    case 'CallableReference':
      return Effect.Reads;
    case 'NotNull':
      return Effect.Throws;
    case 'As':
      return node.isSafe || node.isUpcast ? Effect.None : Effect.Throws;
    case 'StringTemplate':
      return node.parts.every((part) => part.kind === 'StringText' || isPlain(part))
        ? Effect.None
        : Effect.Any;
    case 'Name':
    case 'MemberAccess': {
      const parent = facts.parent(node);
      const isCallee = parent?.kind === 'Call' && parent.callee === node;
      if (isBackingField(node, facts)) return Effect.Reads;
      const effect = isCallee ? Effect.None : readEffect(node.symbol, facts, depth);
      const mayFail =
        node.kind === 'MemberAccess' &&
        !node.isSafe &&
        facts.nullability(node.receiver) === 'platform';
      return mayFail && effect < Effect.Throws ? Effect.Throws : effect;
    }
    case 'Call':
      return callEffect(node, facts, depth);
    case 'Index':
      if (node.symbol) return libraryEffect(node.symbol);
      return /^kotlin\.(\w*Array|String)$/.test(className(facts.typeOf(node.receiver)) ?? '')
        ? Effect.Throws
        : Effect.Any;
    case 'Infix':
      return /^(and|or|xor|shl|shr|ushr|until|downTo)$/.test(node.name) && isPlain(node.left)
        ? Effect.None
        : Effect.Any;
    case 'Prefix':
      return node.operator.length === 1 && isPlain(node.operand) ? Effect.None : Effect.Any;
    case 'Binary':
      return binaryEffect(node, isPlain);
    default:
      return Effect.Any;
  }
}

function isBackingField(node: K.Name | K.MemberAccess, facts: Facts): boolean {
  return node.kind === 'Name' && node.name === 'field' && !!facts.enclosing(node, 'Accessor');
}

function binaryEffect(
  { operator, left, right }: K.Binary,
  isPlain: (expr: K.Expr) => boolean,
): Effect {
  if (/^(&&|\|\||\?:|===|!==)$/.test(operator)) return Effect.None;
  const isEquality = operator === '==' || operator === '!=';
  const isConstant = (expr: K.Expr): boolean =>
    (expr.kind === 'Literal' && expr.literalKind === 'null') ||
    ('symbol' in expr && expr.symbol?.kind === 'enumEntry');
  if (isEquality && (isConstant(left) || isConstant(right) || isPlain(left))) return Effect.None;
  if (!isPlain(left) || !isPlain(right)) return Effect.Any;
  const isSafeDivisor = right.kind === 'Literal' && /[1-9]/.test(right.text);
  return (operator === '/' || operator === '%') && !isSafeDivisor ? Effect.Throws : Effect.None;
}

function readEffect(symbol: KotlinSymbol | undefined, facts: Facts, depth: number): Effect {
  if (!symbol) return Effect.Any;
  if (symbol.kind === 'class' || symbol.kind === 'enumEntry') return Effect.None;
  const declaration = facts.declarationOf(symbol);
  if (declaration?.kind !== 'Property' && declaration?.kind !== 'Parameter') {
    if (symbol.kind === 'parameter' || symbol.kind === 'local') {
      return declaration ? Effect.None : Effect.Reads;
    }
    const isField = symbol.origin === 'java' && symbol.kind === 'property';
    return isField && !symbol.syntheticProperty ? Effect.Reads : libraryEffect(symbol);
  }
  if (!isPlainProperty(declaration, facts)) {
    if (declaration.kind !== 'Property' || isOverridable(declaration, facts)) return Effect.Any;
    return bodyEffect(declaration.getter?.body, facts, depth);
  }
  if (declaration.modifiers.includes('lateinit')) return Effect.Throws;
  if (declaration.binding === 'var') {
    return symbol.kind === 'local' && facts.writesOf(symbol).length === 0
      ? Effect.None
      : Effect.Reads;
  }
  // A `val` that is assigned later has a value only from there on.
  return facts.writesOf(symbol).length > 0 && symbol.kind === 'local' ? Effect.Reads : Effect.None;
}

function callEffect(call: K.Call, facts: Facts, depth: number): Effect {
  const symbol = facts.symbolOf(call);
  if (!symbol || call.trailingLambda) return Effect.Any;
  const declaration = facts.declarationOf(symbol);
  if (declaration?.kind === 'Function') {
    const hasDefaults = declaration.parameters.some((each) => each.defaultValue);
    if (hasDefaults || isOverridable(declaration, facts)) return Effect.Any;
    return bodyEffect(declaration.body, facts, depth);
  }
  if (call.args.length === 0 && EMPTY_CONTAINERS.test(symbol.qualifiedName ?? '')) {
    return Effect.Reads;
  }
  return libraryEffect(symbol);
}

function bodyEffect(body: K.Block | K.Expr | undefined, facts: Facts, depth: number): Effect {
  const only = soleStatement(body);
  const value = only?.kind === 'Return' ? only.value : body?.kind === 'Block' ? undefined : only;
  if (!value || depth >= MAX_DEPTH) return Effect.Any;
  const effect = effectOf(value, facts, depth + 1);
  return effect === Effect.None ? Effect.Reads : effect;
}
