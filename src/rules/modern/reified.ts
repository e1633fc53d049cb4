import type * as K from '../../kotlin/ast.js';
import { isInstance, typeArgument } from '../../kotlin/build.js';
import { cloneTree, containsNode } from '../../kotlin/walk.js';
import {
  className,
  type Edit,
  type Facts,
  remove,
  replace,
  type Rule,
  update,
} from '../engine/index.js';
import { has, visibilityOf } from '../classes/members.js';
import { isLargerThan } from '../code/bodies.js';
import { asMethodCall, callOf, extensionProperty } from '../code/calls.js';
import { literalClass } from '../code/class-literals.js';

/** Each call gets a copy of the body. */
const MAX_NODES = 80;

function classArgument({ typeRef }: K.Parameter): K.Type | undefined {
  const [arg] =
    typeRef?.kind === 'NamedType' && className(typeRef) === 'java.lang.Class' && !typeRef.nullable
      ? typeRef.args
      : [];
  return arg?.variance ? undefined : arg?.typeRef;
}

function isHidden(node: K.Node, facts: Facts): boolean {
  return [node, ...facts.ancestors(node)].some(
    (each) => 'modifiers' in each && /^(private|internal)$/.test(visibilityOf(each)),
  );
}

function canInline(node: K.Function, body: K.Node, facts: Facts): boolean {
  const isPublic = !isHidden(node, facts);
  const blocks = (each: K.Node): boolean => {
    if (each.kind === 'Class' || each.kind === 'Function' || each.kind === 'Super') return true;
    const symbol = 'symbol' in each ? each.symbol : undefined;
    const declaration =
      symbol?.kind === 'local' || symbol?.kind === 'parameter'
        ? undefined
        : facts.declarationOf(symbol);
    if (declaration?.kind === 'TypeParameter') return false;
    // Two inline functions that call each other do not compile.
    if (declaration?.kind === 'Function' && (declaration === node || has(declaration, 'inline')))
      return true;
    if (declaration && 'modifiers' in declaration && has(declaration, 'protected')) return true;
    return isPublic && declaration !== undefined && isHidden(declaration, facts);
  };
  const takesFunction = node.parameters.some(({ typeRef }) => typeRef?.kind === 'FunctionType');
  return !takesFunction && !isLargerThan(body, MAX_NODES) && !containsNode(body, blocks);
}

function withoutParameter(use: K.Node, type: K.Type, token: K.Parameter, facts: Facts): Edit {
  const access = facts.parent(use);
  const call = access && callOf(access, facts);
  const tested = asMethodCall(call, 'isInstance')?.args[0];
  if (call && tested) return replace(call, isInstance(tested, cloneTree(type)));
  const literal: K.Expr = { kind: 'CallableReference', receiver: cloneTree(type), name: 'class' };
  return replace(use, extensionProperty(literal, 'kotlin.jvm.java', token.typeRef));
}

export const reified: Rule = {
  id: 'reified',
  summary: 'Replaces a `Class<T>` parameter that only gets class literals with a reified `T`.',
  phase: 'declarations',
  examples: [
    {
      before: `private fun <T : Any> count(items: List<Any>, type: Class<T>): Int = items.count { type.isInstance(it) }

fun words(items: List<Any>): Int = count(items, String::class.java)
`,
      after: `private inline fun <reified T : Any> count(items: List<Any>): Int = items.count { it is T }

fun words(items: List<Any>): Int = count<String>(items)
`,
    },
  ],
  visitors: {
    Function(node, { facts, report }) {
      const [variable, ...others] = node.typeParameters;
      const { symbol, body } = node;
      if (
        !variable ||
        others.length > 0 ||
        !symbol ||
        !body ||
        symbol.outside ||
        node.annotations.length > 0
      )
        return;
      const isOfVariable = (type: K.Type | undefined): boolean =>
        type?.kind === 'NamedType' && type.symbol === variable.symbol && !type.nullable;
      const index = node.parameters.findIndex((each) => isOfVariable(classArgument(each)));
      const token = node.parameters[index];
      const type = token && classArgument(token);
      const holder = facts.parent(node);
      if (
        !token ||
        !type ||
        has(node, 'open', 'override', 'inline') ||
        facts.hasUnresolvedUses(symbol)
      )
        return;
      if (
        holder?.kind === 'Class'
          ? holder.keyword === 'interface' || holder.symbol?.isOpenedByPlugin
          : holder?.kind !== 'File'
      )
        return;
      const siblings =
        holder?.kind === 'Class'
          ? holder.members
          : holder?.kind === 'File'
            ? holder.statements
            : [];
      if (
        siblings.some(
          (each) => each.kind === 'Function' && each !== node && each.name === node.name,
        )
      )
        return;
      if (node.parameters.some((each) => has(each, 'vararg')) || !canInline(node, body, facts))
        return;

      const calls = facts.usesOf(symbol).map((use) => {
        const call = callOf(use, facts);
        const arg = call?.args.find((each, at) =>
          each.name ? each.name === token.name : at === index,
        );
        const literal = literalClass(arg?.value, facts);
        return (
          call &&
          literal &&
          update(call, {
            typeArgs: [typeArgument(literal)],
            args: call.args.filter((each) => each !== arg),
          })
        );
      });
      if (calls.length === 0 || !calls.every((each) => each !== undefined)) return;
      report({
        node,
        message: `\`${token.name}\` is always a class literal: make \`${variable.name}\` reified.`,
        fix: [
          update(node, { modifiers: [...node.modifiers, 'inline'] }),
          update(variable, { isReified: true }),
          remove(token),
          ...facts.usesOf(token.symbol).map((use) => withoutParameter(use, type, token, facts)),
          ...calls,
        ],
      });
    },
  },
};
