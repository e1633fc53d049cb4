// Our view of an expression, in the notation of DumpTypes.java.
import type * as J from '../../src/java/ast.js';
import { constantText } from '../../src/java/attribution/constants.js';
import type { ClassSymbol } from '../../src/java/model/symbols.js';
import { isObject } from '../../src/java/model/type-factory.js';
import type { JavaType } from '../../src/java/model/types.js';

export const ASPECTS = ['erased type', 'member', 'constant', 'generic type'] as const;

const OBJECT = 'java.lang.Object';

function nameOf(symbol: ClassSymbol): string {
  return symbol.nesting === 'anonymous' ? '<anonymous>' : symbol.qualifiedName;
}

/** An intersection keeps all its parts, since javac's order of interfaces is arbitrary. */
function erased(type: JavaType): string {
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'class':
      return nameOf(type.symbol);
    case 'array':
      return `${erased(type.element)}[]`;
    case 'variable':
      return erased({ kind: 'intersection', parts: type.symbol.bounds });
    case 'captured':
      return erased(type.upper);
    case 'intersection': {
      const parts = type.parts.map(erased).filter((part) => part !== OBJECT);
      return parts.sort().join('&') || OBJECT;
    }
    default:
      return type.kind;
  }
}

/** A capture is shown as its wildcard, since javac's trees often keep the type before capture. */
function generic(type: JavaType): string {
  switch (type.kind) {
    case 'class':
      return erased(type) + (type.args.length > 0 ? `<${type.args.map(generic).join()}>` : '');
    case 'array':
      return `${generic(type.element)}[]`;
    case 'variable':
      return type.symbol.name;
    case 'captured':
      return generic(type.wildcard);
    case 'wildcard':
      if (!type.bound || (type.variance === 'extends' && isObject(type.bound))) return '?';
      return `? ${type.variance} ${generic(type.bound)}`;
    default:
      return erased(type);
  }
}

function withoutCapture(type: JavaType): JavaType {
  return type.kind === 'captured' ? withoutCapture(type.upper) : type;
}

/** Nothing where javac names a member of its own making, or none. */
function member(expr: J.Expr): string | undefined {
  if (expr.kind === 'Name' || expr.kind === 'FieldAccess') {
    if (expr.referent?.kind === 'unresolved') return 'unresolved';
    if (expr.referent?.kind !== 'variable') return undefined;
    const { role, owner, name } = expr.referent.symbol;
    return role === 'field' || role === 'enumConstant' ? `${nameOf(owner)}.${name}` : '';
  }
  if (expr.kind !== 'Call' && expr.kind !== 'New' && expr.kind !== 'MethodRef') return undefined;
  if (expr.kind === 'New' && expr.body) return undefined;
  if (expr.kind === 'MethodRef' && expr.form === 'arrayConstructor') return undefined;
  if (!expr.resolved) return 'unresolved';
  const { owner, name, parameters } = expr.resolved.method;
  if (name === 'clone' && isObject(owner.thisType) && expr.resolved.returnType.kind === 'array') {
    return undefined;
  }
  return `${nameOf(owner)}.${name}(${parameters.map(({ type }) => erased(type)).join()})`;
}

function constant({ constant: value, type }: J.Expr): string {
  if (value === undefined || !type) return '';
  const text = constantText(value, type);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return `#${hash}`;
}

/** javac types such a call by the cast around it. We keep `Object`, since Kotlin needs the cast. */
function isSignaturePolymorphic(expr: J.Expr): boolean {
  const method = expr.kind === 'Call' ? expr.resolved?.method : undefined;
  if (!method?.isVarargs || !method.modifiers.has('native')) return false;
  return method.owner.packageName === 'java.lang.invoke';
}

/** One entry for each of `ASPECTS`. */
export function describe(expr: J.Expr): (string | undefined)[] {
  const { type } = expr;
  if (isSignaturePolymorphic(expr)) return [undefined, member(expr)];
  const isValue =
    (expr.kind !== 'Name' && expr.kind !== 'FieldAccess') || expr.referent?.kind !== 'class';
  const genericText = type && isValue ? generic(withoutCapture(type)) : undefined;
  return [type ? erased(type) : 'no type', member(expr), constant(expr), genericText];
}
