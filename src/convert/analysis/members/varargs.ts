// A Kotlin `vararg` cannot be null, and spreading an array into it makes a copy. A method for which
// either matters takes a plain array, unless code that ktify cannot see depends on the varargs.
import type { MethodSymbol } from '../../../java/model/symbols.js';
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
