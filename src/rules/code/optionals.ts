// The two ways between `Optional<T>` and `T?`. The rule `optional` cancels one against the other.
import type * as K from '../../kotlin/ast.js';
import { call, member, name, namedType } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { className, type Facts, withNullability } from '../engine/index.js';
import { extensionCall } from './calls.js';

const OPTIONAL = 'java.util.Optional';
const CLASS: KotlinSymbol = {
  kind: 'class',
  name: 'Optional',
  origin: 'java',
  qualifiedName: OPTIONAL,
};
const OF_NULLABLE: KotlinSymbol = {
  kind: 'function',
  name: 'ofNullable',
  origin: 'java',
  qualifiedName: `${OPTIONAL}.ofNullable`,
  owner: CLASS,
  isStatic: true,
  isGeneric: true,
};

export function isOptionalType(type: K.Type | undefined): type is K.NamedType {
  return className(type) === OPTIONAL;
}

export function isOptional(expr: K.Expr, facts: Facts): boolean {
  // A generic call has no type where that rests on its place.
  const maker = expr.kind === 'Call' ? facts.symbolOf(expr)?.qualifiedName : undefined;
  return (
    isOptionalType(facts.typeOf(expr)) ||
    /^java\.util\.Optional\.(of\w*|empty|map|flatMap)$/.test(maker ?? '')
  );
}

/** The `T?` of `Optional<T>`. */
export function contentOf(type: K.Type | undefined): K.Type | undefined {
  const [arg] = isOptionalType(type) ? type.args : [];
  const held = arg?.variance === 'in' ? undefined : arg?.typeRef;
  return held && withNullability(held.kind === 'IntersectionType' ? held.left : held, true);
}

export function asOptional(value: K.Expr, content: K.Type | undefined): K.Call {
  const owner = { ...name('Optional', CLASS), importPath: OPTIONAL };
  const args = content ? [withNullability(content, false)] : [];
  const type = { ...namedType('Optional', args), symbol: CLASS, importPath: OPTIONAL };
  return { ...call(member(owner, 'ofNullable', OF_NULLABLE), [value]), type };
}

export function orNull(optional: K.Expr, facts: Facts): K.Call {
  const type = contentOf(facts.typeOf(optional));
  return extensionCall(optional, 'kotlin.jvm.optionals.getOrNull', { type });
}
