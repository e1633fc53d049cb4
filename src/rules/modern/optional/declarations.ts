// `Optional<T>` in a declaration, where all its users are in sight.
import type * as K from '../../../kotlin/ast.js';
import { type Facts, replace, type RuleContext, update } from '../../engine/index.js';
import { qualifiedNameOf } from '../../code/actions.js';
import { asOptional, contentOf, isOptional, isOptionalType } from '../../code/optionals.js';
import { type Slot, webOf, writtenType } from '../../code/slots.js';
import { TERMINALS } from './chains.js';
import { canUnwrap, nullableForm } from './nullable-form.js';

function holdsOptional(slot: Slot): boolean {
  const type = writtenType(slot);
  return isOptionalType(type) && !type.nullable && contentOf(type) !== undefined;
}

/** `asserts`: it needs a value, and no test is in sight. `keeps`: it still needs an `Optional`. */
function roleOf(
  read: K.Expr,
  reads: readonly K.Expr[],
  facts: Facts,
): 'gains' | 'asserts' | 'keeps' {
  const parent = facts.parent(read);
  if (parent?.kind === 'Argument') {
    const call = facts.parent(parent);
    const isCompared =
      call?.kind === 'Call' && /^org\.junit\..*Equals$/.test(qualifiedNameOf(call, facts));
    return isCompared && call.args.some(({ value }) => !nullableForm(value, facts).isOpaque)
      ? 'gains'
      : 'keeps';
  }
  if (parent?.kind === 'Lambda' || parent?.kind === 'Return') {
    const user = facts.enclosing(read, 'Call');
    if (/^java\.util\.Optional\.(flatMap|or)$/.test(qualifiedNameOf(user, facts))) return 'gains';
  }
  if (parent?.kind !== 'MemberAccess') return 'keeps';
  const call = facts.parent(parent);
  if (
    /^(get|orElseThrow)$/.test(parent.name) &&
    call?.kind === 'Call' &&
    call.args.length === 0 &&
    !call.trailingLambda
  ) {
    const isTest = (other: K.Expr): boolean => {
      const access = facts.parent(other);
      return access?.kind === 'MemberAccess' && /^is/.test(access.name) && facts.equal(other, read);
    };
    return read.kind === 'Name' && reads.some(isTest) ? 'gains' : 'asserts';
  }
  return TERMINALS.test(parent.name) || /^(map|flatMap|filter|or)$/.test(parent.name)
    ? 'gains'
    : 'keeps';
}

export function checkDeclaration(node: Slot, { facts, report, isAssumed }: RuleContext): void {
  const web = holdsOptional(node) ? webOf(node, holdsOptional, facts) : undefined;
  if (
    !web ||
    !web.values.every(
      (value) => isOptional(value, facts) && facts.nullability(value) !== 'nullable',
    )
  )
    return;
  const reads = web.reads.filter((read) => facts.isUsedAsValue(read));
  const isSafeCall = (read: K.Expr): boolean => {
    const access = read.kind === 'Call' ? read.callee : read;
    return access.kind === 'MemberAccess' && access.isSafe === true;
  };
  if (reads.some(isSafeCall)) return;
  const forms = web.values.map((value) => nullableForm(value, facts));
  if (!forms.every(({ value }) => canUnwrap(value, facts))) return;
  const roles = reads.map((read) => roleOf(read, reads, facts));
  const count = (wanted: string): number => roles.filter((role) => role === wanted).length;
  const plain = forms.filter(({ isOpaque }) => !isOpaque).length;
  const losses =
    3 * count('keeps') + (isAssumed('fail-fast') ? 1 : 2) * count('asserts') + forms.length - plain;
  if (losses > count('gains') + plain) return;

  report({
    node,
    message: `\`${node.name}\` can be nullable, in place of an \`Optional\`.`,
    fix: [
      ...web.slots.map((slot) => {
        const type = contentOf(writtenType(slot));
        return slot.kind === 'Function'
          ? update(slot, { returnType: type })
          : update(slot, { typeRef: type });
      }),
      ...web.values.map((value, index) => replace(value, forms[index]?.value ?? value)),
      ...web.reads.map((read) => update(read, { type: contentOf(facts.typeOf(read)) })),
      ...reads.map((read) => replace(read, asOptional(read, contentOf(facts.typeOf(read))))),
    ],
  });
}
