// `MutableList<T?>` that never holds null, as IntelliJ's converter writes it → `MutableList<T>`.
import type * as K from '../../../kotlin/ast.js';
import { isExpr } from '../../../kotlin/walk.js';
import { type Facts, type RuleContext, unparenthesized, update } from '../../engine/index.js';
import { asMethodCall } from '../../code/calls.js';
import { familyOf, isCollection } from '../../code/type-families.js';
import { acceptsReadOnly, isEmptyCollection } from '../../code/collection-uses.js';

const ELEMENT_FACTORY = /^kotlin\.collections\.\w*([lL]ist|[sS]et)Of$/;

export function checkNullableElements(
  node: K.Property,
  { facts, mode, report }: RuleContext,
): void {
  const { symbol, initializer } = node;
  if (mode !== 'lint' || !symbol || node.getter || node.setter || node.delegate) return;
  const written =
    node.typeRef?.kind === 'NamedType' ? node.typeRef.args : typeArgumentsOf(initializer);
  if (written.length !== 1 || !written[0]?.typeRef?.nullable) return;
  if (Object.values(symbol.outside ?? {}).some(Boolean) || facts.hasUnresolvedUses(symbol)) return;
  if (node.modifiers.includes('override') || facts.overridersOf(symbol).length > 0) return;

  const values = initializer ? [initializer] : [];
  let isAsserted = false;
  for (const use of facts.usesOf(symbol)) {
    const parent = facts.parent(use);
    if (parent?.kind === 'Assignment' && parent.target === use && parent.operator === '=') {
      values.push(parent.value);
      continue;
    }
    const collection = parent?.kind === 'NotNull' ? parent : use;
    if (!isExpr(collection) || !isCollection(familyOf(collection, facts))) return;
    if (!addsNoNull(collection, facts)) return;
    isAsserted ||= assertsElement(collection, facts);
  }
  if (!isAsserted || !values.every((value) => holdsNoNull(value, facts))) return;

  const elementTypes = new Set([...written, ...values.flatMap(typeArgumentsOf)]);
  report({
    node,
    message: `\`${node.name}\` never holds null, so its elements need no \`?\` and no \`!!\`.`,
    fix: [...elementTypes].flatMap(({ typeRef }) =>
      typeRef?.nullable ? [update(typeRef, { nullable: false })] : [],
    ),
    unsafe: 'the types that are inferred from its elements change too',
  });
}

function typeArgumentsOf(value: K.Expr | undefined): K.TypeArgument[] {
  return value?.kind === 'Call' ? value.typeArgs : [];
}

function holdsNoNull(outer: K.Expr, facts: Facts): boolean {
  const value = unparenthesized(outer);
  if (value.kind !== 'Call') return value.kind === 'Literal';
  if (!ELEMENT_FACTORY.test(facts.symbolOf(value)?.qualifiedName ?? ''))
    return isEmptyCollection(value, facts);
  return value.args.every((arg) => !arg.isSpread && facts.isNonNull(arg.value));
}

function addsNoNull(collection: K.Expr, facts: Facts): boolean {
  const parent = facts.parent(collection);
  const method = parent?.kind === 'MemberAccess' ? asMethodCall(facts.parent(parent)) : undefined;
  if (method?.receiver !== collection) return acceptsReadOnly(collection, facts);
  const element = method.name === 'add' ? method.call.args.at(-1) : undefined;
  if (element) return facts.isNonNull(element.value);
  return (
    ['clear', 'remove', 'removeAt'].includes(method.name) || acceptsReadOnly(collection, facts)
  );
}

/** `xs[i]!!`, or `x!!` in a loop or a lambda over `xs`. */
function assertsElement(collection: K.Expr, facts: Facts): boolean {
  const isAsserted = (node: K.Node): boolean => facts.parent(node)?.kind === 'NotNull';
  const parent = facts.parent(collection);
  if (parent?.kind === 'Index') return isAsserted(parent);
  if (parent?.kind === 'For') return facts.usesOf(facts.symbolOf(parent.variable)).some(isAsserted);
  const call = parent?.kind === 'MemberAccess' ? facts.parent(parent) : undefined;
  if (call?.kind !== 'Call') return false;
  const parameter = call.trailingLambda?.parameters.at(-1);
  const element = parameter ? facts.symbolOf(parameter) : call.trailingLambda?.implicitParameter;
  return isAsserted(call) || facts.usesOf(element).some(isAsserted);
}
