import type * as K from '../../kotlin/ast.js';
import { namedType } from '../../kotlin/build.js';
import { isType } from '../../kotlin/walk.js';
import { isPrimitiveType, type Facts } from '../engine/index.js';
import { receiverOfProperty } from './calls.js';

/** The `T` of `T::class.java`, if it is no primitive and is written with no type arguments. */
export function literalClass(expr: K.Expr | undefined, facts: Facts): K.NamedType | undefined {
  const reference = expr && receiverOfProperty(expr, 'java');
  if (!expr || reference?.kind !== 'CallableReference' || reference.name !== 'class')
    return undefined;
  const type = reference.receiver && asType(reference.receiver);
  if (type?.symbol?.kind !== 'class' || isPrimitiveType(type)) return undefined;
  const declaration = facts.declarationOf(type.symbol);
  if (declaration?.kind === 'Class')
    return declaration.typeParameters.length === 0 ? type : undefined;
  const fact = facts.typeOf(expr);
  const named = fact?.kind === 'NamedType' ? fact.args[0]?.typeRef : undefined;
  const isPlain = named?.kind === 'NamedType' && named.args.length === 0;
  return isPlain &&
    !/^kotlin\.(collections\.|Array$|Comparable$|Enum$)/.test(type.symbol.qualifiedName ?? '')
    ? type
    : undefined;
}

function asType(node: K.Expr | K.Type): K.NamedType | undefined {
  if (isType(node)) return node.kind === 'NamedType' ? node : undefined;
  if (node.kind !== 'Name' && node.kind !== 'MemberAccess') return undefined;
  const { symbol, importPath } = node;
  if (node.kind === 'Name') return { ...namedType(node.name), symbol, importPath };
  const outer = asType(node.receiver);
  return outer && { ...outer, name: `${outer.name}.${node.name}`, symbol };
}
