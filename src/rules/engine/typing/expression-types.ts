// The type of an expression. A declaration outranks the `type` slot, which a fix may have outdated.
import type * as K from '../../../kotlin/ast.js';
import { libraryType } from '../../../kotlin/build.js';
import { libraryCallName, neverReturns } from '../../../kotlin/flow/contracts.js';
import type { Narrowing } from '../../../kotlin/flow/state.js';
import {
  className,
  isNumberType,
  isPlatformType,
  isPrimitiveOrString,
  isSubclass,
  isTypeParameter,
  mentionsTypeParameter,
  sameClass,
  sameTypeIgnoringNull,
  withNullability,
} from '../../../kotlin/flow/types.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { isExpr } from '../../../kotlin/walk.js';
import type { Facts, Nullability } from '../facts.js';
import { statementsOf, unparenthesized } from '../structure.js';

const builtIn = (name: string): K.Type => libraryType(`kotlin.${name}`);
const BOOLEAN = builtIn('Boolean');
const STRING = builtIn('String');
const INT = builtIn('Int');
const UNIT = builtIn('Unit');
const NOTHING = builtIn('Nothing');
const LITERAL_TYPES: Record<K.Literal['literalKind'], K.Type | undefined> = {
  int: INT,
  long: builtIn('Long'),
  float: builtIn('Float'),
  double: builtIn('Double'),
  unsigned: undefined,
  char: builtIn('Char'),
  boolean: BOOLEAN,
  null: withNullability(NOTHING, true),
};
const WIDEST_FIRST = ['kotlin.Double', 'kotlin.Float', 'kotlin.Long'];
const ARITHMETIC = new Set<K.BinaryOperator>(['+', '-', '*', '/', '%']);

/** The expressions that give an `if`, `when` or `try` its value; `undefined` for a branch with none. */
export function branchValues(expr: K.If | K.When | K.Try): (K.Expr | undefined)[] {
  const bodies: (K.Body | undefined)[] = [];
  if (expr.kind === 'If') {
    let branch: K.Body | undefined = expr;
    for (; branch?.kind === 'If'; branch = branch.otherwise) bodies.push(branch.then);
    bodies.push(branch);
  } else if (expr.kind === 'When') {
    for (const { body } of expr.branches) bodies.push(body);
  } else {
    bodies.push(expr.body, ...expr.catches.map(({ body }) => body));
  }
  return bodies.map((body) => {
    const last = statementsOf(body).at(-1);
    return last && isExpr(last) ? last : undefined;
  });
}

export class Typing {
  private readonly declaredTypes = new Map<K.Expr, K.Type | undefined>();

  constructor(
    private readonly facts: Facts,
    private readonly narrowingOf: (expr: K.Expr) => Narrowing | undefined,
  ) {}

  reset(): void {
    if (this.declaredTypes.size > 0) this.declaredTypes.clear();
  }

  typeOf(outer: K.Expr): K.Type | undefined {
    const expr = unparenthesized(outer);
    const declared = this.declaredTypeOf(expr);
    if (isPrimitiveOrString(declared) && declared && this.isNonNullType(declared)) return declared;
    const narrowing = this.narrowingOf(expr);
    if (!narrowing) return declared;
    let type = declared;
    for (const each of narrowing.types) {
      if (!type || !isSubclass(type, each)) type = each;
      else if (type.nullable && isPlatformType(each) && sameClass(type, each)) type = each;
    }
    const isNonNull = narrowing.isNonNull || (declared && this.isNonNullType(declared));
    return type && isNonNull ? withNullability(type, false) : type;
  }

  declaredTypeOf(expr: K.Expr): K.Type | undefined {
    if (this.declaredTypes.has(expr)) return this.declaredTypes.get(expr);
    // Entered first, so that a declaration that is inferred from itself ends.
    this.declaredTypes.set(expr, undefined);
    const type = this.derive(expr);
    this.declaredTypes.set(expr, type);
    return type;
  }

  typeOfSymbol(symbol: KotlinSymbol | undefined): K.Type | undefined {
    const declaration = this.facts.declarationOf(symbol);
    switch (declaration?.kind) {
      case 'Parameter':
        return declaration.modifiers.includes('vararg')
          ? undefined
          : asWritten(declaration.typeRef);
      case 'Property': {
        if (declaration.typeRef) return asWritten(declaration.typeRef);
        const value = declaration.initializer ?? declaration.getter?.body;
        return value && value.kind !== 'Block' ? this.declaredTypeOf(value) : undefined;
      }
      case 'Function':
        if (declaration.returnType) return asWritten(declaration.returnType);
        if (!declaration.body || declaration.body.kind === 'Block') return UNIT;
        return this.typeOf(declaration.body);
      default:
        return undefined;
    }
  }

  nullability(outer: K.Expr): Nullability {
    const expr = unparenthesized(outer);
    switch (expr.kind) {
      case 'NotNull':
      case 'Lambda':
      case 'AnonymousFunction':
      case 'ObjectExpression':
      case 'CallableReference':
        return 'non-null';
      case 'Binary':
        if (expr.operator !== '?:') break;
        return this.nullability(expr.right);
      case 'If':
      case 'When':
      case 'Try': {
        const all = new Set(branchValues(expr).map((value) => value && this.nullability(value)));
        if (all.has('nullable')) return 'nullable';
        if (all.has('unknown') || all.has(undefined)) return 'unknown';
        return all.has('platform') ? 'platform' : 'non-null';
      }
      case 'Call':
        if (this.facts.symbolOf(expr)?.kind === 'constructor') {
          if (expr.callee.kind !== 'MemberAccess' || !expr.callee.isSafe) return 'non-null';
        }
        break;
      default:
    }
    const declared = this.nullabilityOfType(this.declaredTypeOf(expr));
    if (declared === 'non-null' || this.narrowingOf(expr)?.isNonNull) return 'non-null';
    return declared === 'nullable' && isPlatformType(this.typeOf(expr)) ? 'platform' : declared;
  }

  isNonNullType(type: K.Type): boolean {
    return this.nullabilityOfType(type) === 'non-null';
  }

  private nullabilityOfType(type: K.Type | undefined, depth = 0): Nullability {
    if (!type || depth > 8) return 'unknown';
    if (isPlatformType(type)) return 'platform';
    if (type.nullable) return 'nullable';
    if (type.kind !== 'NamedType') return 'non-null';
    const declaration = this.facts.declarationOf(type.symbol);
    if (declaration?.kind === 'TypeAlias') {
      return this.nullabilityOfType(declaration.typeRef, depth + 1);
    }
    if (!type.symbol) return /^[A-Z]\d?$/.test(type.name) ? 'unknown' : 'non-null';
    if (!isTypeParameter(type)) return 'non-null';
    const bounds = declaration?.kind === 'TypeParameter' ? declaration.bounds : [];
    const isBounded = bounds.some((each) => this.nullabilityOfType(each, depth + 1) === 'non-null');
    return isBounded ? 'non-null' : 'unknown';
  }

  private derive(expr: K.Expr): K.Type | undefined {
    switch (expr.kind) {
      case 'Literal':
        return expr.type ?? LITERAL_TYPES[expr.literalKind];
      case 'StringTemplate':
        return STRING;
      case 'Is':
        return BOOLEAN;
      case 'Return':
      case 'Throw':
      case 'Break':
      case 'Continue':
        return NOTHING;
      case 'Parenthesized':
        return this.declaredTypeOf(expr.operand);
      case 'NotNull': {
        const type = this.typeOf(expr.operand) ?? expr.type;
        return type && withNullability(type, false);
      }
      case 'As':
        return withNullability(expr.typeRef, expr.isSafe || expr.typeRef.nullable);
      case 'Name':
        return this.ofReference(expr.symbol, expr.type);
      case 'MemberAccess':
        return afterAccess(expr, this.ofReference(expr.symbol, expr.type));
      case 'Call':
        return afterAccess(expr.callee, this.ofCall(expr));
      case 'Prefix':
      case 'Postfix':
        return expr.type ?? this.ofUnary(expr);
      case 'Binary':
        return this.ofBinary(expr);
      case 'If':
      case 'When':
      case 'Try':
        return this.ofAlternatives(branchValues(expr), expr.type);
      default:
        return expr.type;
    }
  }

  private ofReference(symbol: KotlinSymbol | undefined, slot?: K.Type): K.Type | undefined {
    if (symbol?.origin !== 'project') return slot;
    const declaration = this.facts.declarationOf(symbol);
    const declared = this.typeOfSymbol(symbol);
    if (!declared || !declaration) return slot;
    // A name with no symbol may be an alias of a nullable type, which only the slot shows.
    if (declared.kind === 'NamedType' && !declared.symbol && slot?.nullable) return slot;
    const isWritten =
      declaration.kind === 'Function'
        ? declaration.returnType
        : 'typeRef' in declaration && declaration.typeRef;
    const isSubstituted = symbol.kind !== 'local' && symbol.kind !== 'parameter';
    if (isSubstituted && mentionsTypeParameter(declared)) {
      if (!slot) return isTypeParameter(declared) || !isWritten ? undefined : erased(declared);
      if (isTypeParameter(declared)) return declared.nullable ? withNullability(slot, true) : slot;
      return isPlatformType(declared) ? slot : withNullability(slot, declared.nullable);
    }
    return declared;
  }

  private ofCall(call: K.Call): K.Type | undefined {
    const symbol = this.facts.symbolOf(call);
    if (neverReturns(call)) return NOTHING;
    if (symbol?.kind === 'function' && symbol.origin === 'project') {
      return this.ofReference(symbol, call.type);
    }
    const name = libraryCallName(call);
    const first = call.args[0]?.value;
    if (first && (name === 'requireNotNull' || name === 'checkNotNull')) {
      const type = this.typeOf(first);
      return type && withNullability(type, false);
    }
    if (call.callee.kind === 'MemberAccess' && (name === 'also' || name === 'apply')) {
      return this.typeOf(call.callee.receiver) ?? call.type;
    }
    return call.type;
  }

  private ofUnary(expr: K.Prefix | K.Postfix): K.Type | undefined {
    const type = this.typeOf(expr.operand);
    if (!type || !isPrimitiveOrString(type)) return undefined;
    const isSign = expr.operator === '-' || expr.operator === '+';
    return isSign ? arithmetic('+', type, INT) : withNullability(type, false);
  }

  private ofBinary(expr: K.Binary): K.Type | undefined {
    if (expr.operator === '?:') {
      const left = this.typeOf(expr.left);
      const type = this.join(left && withNullability(left, false), this.typeOf(expr.right));
      if (type || !expr.type) return type;
      return withNullability(expr.type, this.nullability(expr.right) !== 'non-null');
    }
    if (expr.type || expr.operator === '..' || expr.operator === '..<') return expr.type;
    if (!ARITHMETIC.has(expr.operator)) return BOOLEAN;
    // From the inside out, since a chain may be thousands long.
    const spine: K.Binary[] = [];
    for (let left = expr.left; left.kind === 'Binary'; left = left.left) {
      if (this.declaredTypes.has(left)) break;
      spine.push(left);
    }
    for (const inner of spine.reverse()) this.declaredTypeOf(inner);
    return arithmetic(expr.operator, this.typeOf(expr.left), this.typeOf(expr.right));
  }

  private ofAlternatives(values: (K.Expr | undefined)[], slot?: K.Type): K.Type | undefined {
    let type: K.Type | undefined = NOTHING;
    for (const value of values) type = this.join(type, value && this.typeOf(value));
    if (type || !slot) return type;
    const isNonNull = values.every((value) => value && this.nullability(value) === 'non-null');
    return isNonNull ? withNullability(slot, false) : slot;
  }

  private join(a: K.Type | undefined, b: K.Type | undefined): K.Type | undefined {
    if (!a || !b) return undefined;
    const isNullable = [a, b].some((each) => each.nullable && !isPlatformType(each));
    let type: K.Type | undefined;
    if (className(a) === 'kotlin.Nothing') type = b;
    else if (className(b) === 'kotlin.Nothing') type = a;
    else if (sameTypeIgnoringNull(a, b)) type = isPlatformType(b) ? b : a;
    return type && isNullable ? withNullability(type, true) : type;
  }
}

function asWritten(type: K.Type | undefined): K.Type | undefined {
  return type && withNullability(type, type.nullable);
}

function erased(type: K.Type): K.Type | undefined {
  if (type.kind !== 'NamedType') return undefined;
  return { ...type, args: type.args.map(() => ({ kind: 'TypeArgument' })) };
}

function afterAccess(access: K.Expr, type: K.Type | undefined): K.Type | undefined {
  const isSafe = access.kind === 'MemberAccess' && access.isSafe;
  return type && isSafe ? withNullability(type, true) : type;
}

function arithmetic(operator: K.BinaryOperator, left?: K.Type, right?: K.Type): K.Type | undefined {
  if (operator === '+' && className(left) === 'kotlin.String') return STRING;
  if (!isNumberType(left) || !isNumberType(right)) return undefined;
  const widest = WIDEST_FIRST.find((name) => className(left) === name || className(right) === name);
  return widest ? libraryType(widest) : INT;
}
