// The type of a Kotlin declaration that does not write one.
import { Access } from '../../java/classfile/flags.js';
import type * as K from '../../kotlin/ast.js';
import { namedType } from '../../kotlin/build.js';
import { isExpr } from '../../kotlin/walk.js';
import { capitalize } from '../program/java-types.js';
import { bindContext } from './bind-context.js';
import type { Callable, InferType } from './source-members.js';
import type { Place, SourceNames } from './source-names.js';

const FACTORIES: Readonly<Record<string, string>> = {
  listOf: 'List',
  setOf: 'Set',
  mapOf: 'Map',
  mutableListOf: 'MutableList',
  mutableSetOf: 'MutableSet',
  mutableMapOf: 'MutableMap',
  arrayOf: 'Array',
};

/** The binder knows no Java sources and takes time, so it is asked only where the syntax does not tell. */
export function inferredTypes(files: readonly K.File[], names: SourceNames): InferType {
  let isBound = false;
  return (node, place) => {
    const value = valueOf(node);
    const evident = value && evidentType(value, place, names);
    if (evident || !value) return evident;
    if (!isBound) bindContext(files);
    isBound = true;
    return value.type;
  };
}

function valueOf(node: Callable): K.Expr | undefined {
  if (node.kind === 'Parameter') return undefined;
  const body =
    node.kind === 'Function'
      ? node.body
      : (node.initializer ?? node.getter?.body ?? lazyValue(node.delegate));
  return body?.kind === 'Block' ? undefined : body;
}

function lazyValue(delegate: K.Expr | undefined): K.Expr | undefined {
  const isLazy = delegate?.kind === 'Call' && pathOf(delegate.callee) === 'lazy';
  const last = isLazy ? delegate.trailingLambda?.statements.at(-1) : undefined;
  return last && isExpr(last) ? last : undefined;
}

function evidentType(value: K.Expr, place: Place, names: SourceNames): K.Type | undefined {
  switch (value.kind) {
    case 'Literal':
      return /^(null|unsigned)$/.test(value.literalKind)
        ? undefined
        : namedType(capitalize(value.literalKind));
    case 'StringTemplate':
      return namedType('String');
    case 'As':
      return { ...value.typeRef, nullable: value.typeRef.nullable || value.isSafe };
    case 'Call': {
      const path = pathOf(value.callee) ?? '';
      const factory = value.typeArgs.length > 0 ? FACTORIES[path] : undefined;
      if (factory) return namedType(factory, value.typeArgs);
      const found = /(^|\.)[A-Z]\w*$/.test(path) ? names.resolve(path, place) : undefined;
      // The arguments of a generic class may be inferred too. A Java class is then taken to be raw.
      const isComplete =
        value.typeArgs.length > 0 ||
        (!found?.declared?.node?.typeParameters.length && !found?.name.startsWith('java/util/'));
      return found && isComplete ? namedType(path, value.typeArgs) : undefined;
    }
    case 'MemberAccess': {
      const owner = pathOf(value.receiver);
      const isEnum = owner && (names.resolve(owner, place)?.flags ?? 0) & Access.enum;
      return isEnum && value.name === value.name.toUpperCase() ? namedType(owner) : undefined;
    }
    default:
      return undefined;
  }
}

function pathOf(expr: K.Expr): string | undefined {
  if (expr.kind === 'Name') return expr.name;
  const receiver = expr.kind === 'MemberAccess' && pathOf(expr.receiver);
  return receiver ? `${receiver}.${expr.name}` : undefined;
}
