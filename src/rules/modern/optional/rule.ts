import type { Rule } from '../../engine/index.js';
import { checkChain, checkComparison } from './chains.js';
import { checkDeclaration } from './declarations.js';

export const optional: Rule = {
  id: 'optional',
  summary: 'Writes `Optional<T>` as `T?`, and its chains with `?.` and `?:`.',
  unsafeWhen: 'the argument of `orElse` may have effects, or `get` would throw another exception',
  phase: 'classes',
  examples: [
    {
      before: `import java.util.Optional

private fun nickname(names: Map<Int, String>): Optional<String> = Optional.ofNullable(names[0])

fun width(names: Map<Int, String>): Int = nickname(names).map { it.length }.orElse(0)
`,
      after: `import java.util.Optional

private fun nickname(names: Map<Int, String>): String? = names[0]

fun width(names: Map<Int, String>): Int = nickname(names)?.length ?: 0
`,
    },
  ],
  visitors: {
    Function: checkDeclaration,
    Property: checkDeclaration,
    Parameter: checkDeclaration,
    MemberAccess: checkChain,
    Call(node, context) {
      checkChain(node, context);
      checkComparison(node, context);
    },
  },
};
