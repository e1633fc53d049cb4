// The little that rules may assume about Kotlin's type inference.
import type * as K from '../../../kotlin/ast.js';
import { libraryType } from '../../../kotlin/build.js';
import {
  className,
  isPlatformType,
  isPrimitiveOrString,
  sameType,
  sameTypeIgnoringNull,
  withNullability,
  statementsOf,
  unparenthesized,
  type Facts,
} from '../index.js';
import { containsNode, isExpr } from '../../../kotlin/walk.js';
import { asMethodCall, declaredParameters, mayBeOverloaded } from '../../code/calls.js';
import { isNullLiteral } from '../../code/type-families.js';

/** The type that the place of an expression declares for it. */
export function expectedType(expr: K.Expr, facts: Facts): K.Type | undefined {
  const parent = facts.parent(expr);
  switch (parent?.kind) {
    case 'Property':
      return parent.initializer === expr ? parent.typeRef : undefined;
    case 'Parameter':
      return parent.typeRef;
    case 'Assignment': {
      const isPlain = parent.operator === '=' && parent.value === expr;
      return isPlain && parent.target.kind !== 'Index'
        ? facts.declaredTypeOf(parent.target)
        : undefined;
    }
    case 'Return':
      return parent.label === undefined
        ? resultType(facts.enclosing(parent, 'Function', 'Accessor'), facts)
        : undefined;
    case 'Function':
    case 'Accessor':
      return resultType(parent, facts);
    case 'Parenthesized':
      return expectedType(parent, facts);
    case 'If':
      return parent.condition === expr || !parent.otherwise
        ? undefined
        : expectedType(parent, facts);
    case 'Binary':
      return parent.operator === '?:' && parent.right === expr
        ? expectedType(parent, facts)
        : undefined;
    case 'Argument':
      return parameterType(parent, facts);
    case 'Lambda': {
      const call = parent.statements.at(-1) === expr ? facts.parent(parent) : undefined;
      const isDefault =
        call?.kind === 'Call' &&
        facts.symbolOf(call)?.qualifiedName === 'kotlin.collections.getOrPut';
      return isDefault ? facts.typeOf(call) : undefined;
    }
    default:
      return undefined;
  }
}

function resultType(owner: K.Function | K.Accessor | undefined, facts: Facts): K.Type | undefined {
  if (owner?.kind !== 'Accessor') return owner?.returnType;
  const property = facts.parent(owner);
  return property?.kind === 'Property' ? property.typeRef : undefined;
}

/** Only where neither overloads nor type parameters give the argument a say in the matter. */
function parameterType(argument: K.Argument, facts: Facts): K.Type | undefined {
  const call = facts.parent(argument);
  if (call?.kind !== 'Call' || argument.isSpread || mayBeOverloaded(call, facts)) return undefined;
  const parameters = declaredParameters(call, facts);
  if (!parameters || parameters.some((each) => each.modifiers.includes('vararg'))) return undefined;
  const parameter =
    argument.name === undefined
      ? parameters[call.args.indexOf(argument)]
      : parameters.find((each) => each.name === argument.name);
  return isGeneric(call, facts) === false ? parameter?.typeRef : undefined;
}

/** The members of the library whose type arguments, if any, come from the receiver. */
const FIXED_BY_RECEIVER =
  /^kotlin\.((\w+\.)*[A-Z]\w*\.\w+|jvm\.optionals\.getOrNull|text\.\w+|math\.\w+|(collections|sequences)\.(copyOf|content\w+|joinToString|any|all|none|count|firstOrNull|filter|getOrPut))$/;

/** Whether the call has type arguments, written or inferred; `undefined` if that is not known. */
export function isGeneric(call: K.Call, facts: Facts): boolean | undefined {
  const symbol = facts.symbolOf(call);
  if (!symbol) return undefined;
  if (symbol.kind === 'constructor' || symbol.kind === 'class') {
    const owner = facts.declarationOf(symbol.kind === 'class' ? symbol : symbol.owner);
    if (owner?.kind === 'Class') return owner.typeParameters.length > 0;
    const type = facts.typeOf(call);
    return type?.kind === 'NamedType' ? type.args.length > 0 : undefined;
  }
  const declaration = facts.declarationOf(symbol);
  if (declaration?.kind === 'Function') return declaration.typeParameters.length > 0;
  if (symbol.isGeneric !== undefined) return symbol.isGeneric;
  return FIXED_BY_RECEIVER.test(symbol.qualifiedName ?? '') ? false : undefined;
}

/** Library functions whose one type argument is the common type of their arguments. */
const ELEMENT_FACTORIES =
  /^kotlin\.(arrayOf|collections\.(listOf|setOf|(mutable|array|hash|linked)(List|Set)Of))$/;

/** The type argument that Kotlin would infer for `listOf(a, b)` from its arguments alone. */
export function commonElementType(call: K.Call, facts: Facts): K.Type | undefined {
  if (!ELEMENT_FACTORIES.test(facts.symbolOf(call)?.qualifiedName ?? '')) return undefined;
  if (call.args.some((arg) => arg.isSpread)) return undefined;
  return commonType(
    call.args.map((arg) => arg.value),
    facts,
  );
}

/** Each value captures a projection for itself, so the common type of two is not their own. */
function hasProjection(type: K.Type): boolean {
  return containsNode(type, (node) => node.kind === 'TypeArgument' && node.variance !== undefined);
}

function commonType(values: readonly K.Expr[], facts: Facts, depth = 0): K.Type | undefined {
  let common: K.Type | undefined;
  let isNullable = false;
  for (const value of values) {
    const type = isNullLiteral(value)
      ? facts.typeOf(value)
      : standaloneType(value, facts, depth + 1);
    if (!type) return undefined;
    isNullable ||= type.nullable && !isPlatformType(type);
    if (className(type) === 'kotlin.Nothing') continue;
    if (common && (!sameTypeIgnoringNull(common, type) || hasProjection(type))) return undefined;
    if (!common || isPlatformType(type)) common = type;
  }
  return common && isNullable ? withNullability(common, true) : common;
}

const LITERAL_CLASSES: Partial<Record<K.Literal['literalKind'], string>> = {
  int: 'Int',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  char: 'Char',
  boolean: 'Boolean',
};

const MAX_INT = 2 ** 31 - 1;
const MAX_DEPTH = 50;

/** The type that Kotlin surely gives an expression where no type is expected of it. */
export function standaloneType(outer: K.Expr, facts: Facts, depth = 0): K.Type | undefined {
  const expr = unparenthesized(outer);
  if (depth > MAX_DEPTH) return undefined;
  const ifAllKnown = (...parts: K.Expr[]): K.Type | undefined =>
    parts.every((part) => standaloneType(part, facts, depth + 1)) ? facts.typeOf(expr) : undefined;
  switch (expr.kind) {
    case 'Literal': {
      const name = LITERAL_CLASSES[expr.literalKind];
      const isTooLarge = name === 'Int' && Number(expr.text.replaceAll('_', '')) > MAX_INT;
      return name && !isTooLarge ? libraryType(`kotlin.${name}`) : undefined;
    }
    case 'Name':
    case 'MemberAccess':
      return facts.smartCastsOf(expr).length === 0 ? facts.typeOf(expr) : undefined;
    case 'StringTemplate':
    case 'Is':
    case 'As':
    case 'Index':
    case 'Postfix':
    case 'Return':
    case 'Throw':
    case 'Break':
    case 'Continue':
      return facts.typeOf(expr);
    case 'Prefix':
      return isLiteralArithmetic(expr)
        ? standaloneType(expr.operand, facts, depth + 1)
        : facts.typeOf(expr);
    case 'NotNull':
      return ifAllKnown(expr.operand);
    case 'Infix':
    case 'Binary': {
      if (expr.kind === 'Binary' && expr.operator === '?:') return elvisType(expr, facts, depth);
      const type = facts.typeOf(expr);
      if (!isPrimitiveOrString(type)) return undefined;
      // Arithmetic on `Int` literals alone takes the type that is expected of it.
      return isLiteralArithmetic(expr) && className(type) === 'kotlin.Long' ? undefined : type;
    }
    case 'Call':
      return callType(expr, facts);
    case 'If':
    case 'When': {
      const values = branchResults(expr);
      return values && commonType(values, facts, depth);
    }
    default:
      return undefined;
  }
}

function isLiteralArithmetic(expr: K.Expr): boolean {
  let part = expr;
  while (part.kind === 'Binary' || part.kind === 'Infix') {
    if (!isLiteralArithmetic(part.right)) return false;
    part = part.left;
  }
  if (part.kind === 'Prefix' || part.kind === 'Parenthesized') {
    return isLiteralArithmetic(part.operand);
  }
  return part.kind === 'Literal' && part.literalKind === 'int';
}

function elvisType(expr: K.Binary, facts: Facts, depth: number): K.Type | undefined {
  const left = standaloneType(expr.left, facts, depth + 1);
  const right = standaloneType(expr.right, facts, depth + 1);
  if (!left || !right) return undefined;
  const isJump = className(right) === 'kotlin.Nothing';
  return isJump || (sameTypeIgnoringNull(left, right) && !hasProjection(left))
    ? facts.typeOf(expr)
    : undefined;
}

function branchResults(expr: K.If | K.When): K.Expr[] | undefined {
  const bodies =
    expr.kind === 'If' ? [expr.then, expr.otherwise] : expr.branches.map((b) => b.body);
  const results = bodies.map((body) => statementsOf(body).at(-1));
  return results.every((each) => each !== undefined && isExpr(each)) ? results : undefined;
}

function callType(call: K.Call, facts: Facts): K.Type | undefined {
  const type = facts.typeOf(call);
  if (call.typeArgs.length > 0 || isGeneric(call, facts) === false) return type;
  if (asMethodCall(call, 'toString')?.args.length === 0) return type;
  const qualifiedName = facts.symbolOf(call)?.qualifiedName ?? '';
  if (/^kotlin\.(apply|also|requireNotNull|checkNotNull)$/.test(qualifiedName)) {
    const subject =
      call.callee.kind === 'MemberAccess' ? call.callee.receiver : call.args[0]?.value;
    return subject && standaloneType(subject, facts) && type;
  }
  if (/^kotlin\.(\w+ArrayOf|comparisons\.m..Of|collections\.sumOf)$/.test(qualifiedName)) {
    return call.args.every((arg) => isLiteralArithmetic(arg.value)) && /m..Of/.test(qualifiedName)
      ? undefined
      : type;
  }
  const element =
    qualifiedName === 'kotlin.collections.map'
      ? lambdaResultType(call.trailingLambda, facts)
      : commonElementType(call, facts);
  const written = type?.kind === 'NamedType' ? type.args[0]?.typeRef : undefined;
  return element && written && sameType(element, written) ? type : undefined;
}

function lambdaResultType(lambda: K.Lambda | undefined, facts: Facts): K.Type | undefined {
  const last = lambda?.statements.at(-1);
  return last && isExpr(last) ? standaloneType(last, facts) : undefined;
}
