// A Kotlin `vararg` cannot be null, and spreading an array into it makes a copy. A method for which
// either matters takes a plain array, unless code that ktify cannot see depends on the varargs.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import { nullTested, variableOf } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import type { Analysis } from '../analysis.js';

function familyOf({ program, usage }: Analysis, method: MethodSymbol): MethodSymbol[] {
  const roots = [method, ...program.overriddenMethods(method)];
  return roots.flatMap((root) => [root, ...usage.overridersOf(root)]);
}

export function mustStayVarargs(analysis: Analysis, method: MethodSymbol): boolean {
  const { boundary } = analysis;
  return familyOf(analysis, method).some(
    (member) =>
      !boundary.isConverted(member) ||
      boundary.isKeptApi(member) ||
      boundary.isUsedByKotlin(member),
  );
}

/** Some caller passes an array that it keeps, and so would see what the method stores in it. */
export function receivesSharedArray(analysis: Analysis, method: MethodSymbol): boolean {
  return familyOf(analysis, method).some((member) =>
    analysis.usage.usesOf(member).some(({ node, isOutside }) => {
      if (isOutside || !('args' in node) || !('resolved' in node)) return false;
      return node.resolved?.isVarargsCall === false && node.args.at(-1)?.kind !== 'NewArray';
    }),
  );
}

/** How many trailing arguments the Java that stays lists in its calls. */
export function outsideArities(analysis: Analysis, method: MethodSymbol): number[] {
  const arities = analysis.usage.usesOf(method).flatMap(({ node, isOutside }) => {
    if (!isOutside || !('args' in node) || !('resolved' in node)) return [];
    return node.resolved?.isVarargsCall ? node.args.length - method.parameters.length + 1 : [];
  });
  return [...new Set(arities)].sort((a, b) => a - b);
}

/** An annotation's `value` array is a `vararg` in Kotlin, so that its uses need no brackets. */
export function isVarargElement({ owner, name, returnType }: MethodSymbol): boolean {
  return owner.classKind === 'annotation' && name === 'value' && returnType.kind === 'array';
}

/** The method does no more with its varargs than count and read the elements. */
export function onlyReadsElements(method: MethodSymbol): boolean {
  const code = method.declaration?.body;
  const parameter = method.parameters.at(-1);
  if (!code || method.declaration.isCompactConstructor) return false;
  const read = new Set<J.Node>();
  return !containsNode(code, (node) => {
    if (node.kind === 'ForEach') read.add(node.iterable);
    if (node.kind === 'ArrayAccess') read.add(node.array);
    if (node.kind === 'FieldAccess') read.add(node.receiver);
    return node.kind === 'Name' && variableOf(node) === parameter && !read.has(node);
  });
}

/** A `vararg` of `Int` is an `IntArray`, which serves for `Integer...` only if no code sees the array. */
export function showsVarargsArray(analysis: Analysis, method: MethodSymbol): boolean {
  return (
    familyOf(analysis, method).some((each) => each !== method) ||
    analysis.boundary.isUsedByJava(method) ||
    !onlyReadsElements(method) ||
    analysis.usage
      .usesOf(method)
      .some(({ node }) => 'resolved' in node && !node.resolved?.isVarargsCall)
  );
}

/** The method stores or returns an array that its caller still holds, so a copy would go stale. */
export function keepsSharedArray(analysis: Analysis, method: MethodSymbol): boolean {
  return (
    familyOf(analysis, method).some(keepsArray) && isGivenHeldArray(analysis, method, new Set())
  );
}

function keepsArray(method: MethodSymbol): boolean {
  const code = method.declaration?.body;
  if (method.isConstructor && method.owner.classKind === 'record') return true;
  const isArray = (value: J.Expr | undefined): boolean =>
    value !== undefined && variableOf(value) === method.parameters.at(-1);
  return (
    code !== undefined &&
    containsNode(code, (node) => {
      if (node.kind === 'Return') return isArray(node.value);
      if (node.kind === 'Binary')
        return !nullTested(node) && (isArray(node.left) || isArray(node.right));
      return (
        node.kind === 'Assign' && variableOf(node.target)?.role === 'field' && isArray(node.value)
      );
    })
  );
}

function isGivenHeldArray(
  analysis: Analysis,
  method: MethodSymbol,
  seen: Set<MethodSymbol>,
): boolean {
  if (seen.has(method)) return false;
  seen.add(method);
  return familyOf(analysis, method)
    .flatMap((member) => analysis.usage.usesOf(member))
    .some(({ node, from, isOutside }) => {
      if (isOutside || !('resolved' in node) || !('args' in node) || node.resolved?.isVarargsCall)
        return false;
      const last = node.args.at(-1);
      const held = last && variableOf(last);
      if (!held) return false;
      // Varargs that are handed on are held by nobody but the first caller.
      const caller = [...(from?.methods ?? []), ...(from?.constructors ?? [])].find(
        (each) => each.isVarargs && each.parameters.at(-1) === held,
      );
      return !caller || isGivenHeldArray(analysis, caller, seen);
    });
}
