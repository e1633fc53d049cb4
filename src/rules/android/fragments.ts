// `context!!` in a fragment is `requireContext()`, which says in its exception what went wrong.
import type * as K from '../../kotlin/ast.js';
import { qualifiedNameOf } from '../../kotlin/binder/inert-annotations.js';
import { call, member, name } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { isNullFailureCaught } from '../code/callers.js';
import { replace, withNullability, type Facts, type RuleContext } from '../engine/index.js';

const GETTER =
  /^androidx\.fragment\.app\.(?:Dialog)?Fragment\.get(Context|Activity|Arguments|View|ParentFragment|Dialog)$/;
const PROPERTY = /^(context|activity|arguments|view|parentFragment)$/;
const FRAGMENT_CLASS = /^(androidx|com\.google\.android\.material)\..*Fragment(Compat)?$/;

export function checkRequiredPart(node: K.NotNull, { facts, mode, report }: RuleContext): void {
  const { operand } = node;
  const access = operand.kind === 'Call' && operand.args.length === 0 ? operand.callee : operand;
  if (access.kind !== 'Name' && access.kind !== 'MemberAccess') return;
  if (access.kind === 'MemberAccess' && (access.isSafe || access.receiver.kind === 'Super')) return;
  const part =
    GETTER.exec(access.symbol?.qualifiedName ?? '')?.[1] ??
    (mode === 'lint' && access === operand ? unresolvedPart(access, facts) : undefined);
  // The function that it would call may be the one around it.
  if (!part || facts.enclosing(node, 'Function')?.name.endsWith(part)) return;

  const symbol: KotlinSymbol = {
    kind: 'function',
    name: `require${part}`,
    origin: 'java',
    qualifiedName: `androidx.fragment.app.Fragment.require${part}`,
  };
  const callee =
    access.kind === 'Name'
      ? name(symbol.name, symbol)
      : member(access.receiver, symbol.name, symbol);
  const type = facts.typeOf(operand);
  report({
    node,
    message: `Use \`${symbol.name}()\`.`,
    fix: [replace(node, { ...call(callee), type: type && withNullability(type, false) })],
    unsafe: isNullFailureCaught([node], facts) ? 'its `NullPointerException` is caught' : undefined,
  });
}

/** With no jars, a bare name counts in a function of the fragment itself, where no other receiver is. */
function unresolvedPart(access: K.Name | K.MemberAccess, facts: Facts): string | undefined {
  if (access.kind !== 'Name' || access.symbol || !PROPERTY.test(access.name)) return undefined;
  const scope = facts.enclosing(access, 'Function', 'Lambda', 'AnonymousFunction');
  const owner = scope?.kind === 'Function' && !scope.receiver ? facts.parent(scope) : undefined;
  const isFragment =
    owner?.kind === 'Class' &&
    owner.supertypes.some(
      ({ typeRef }) =>
        typeRef.kind === 'NamedType' &&
        FRAGMENT_CLASS.test(qualifiedNameOf(typeRef, facts.fileOf(owner))),
    );
  return isFragment ? access.name.replace(/^./, (first) => first.toUpperCase()) : undefined;
}
