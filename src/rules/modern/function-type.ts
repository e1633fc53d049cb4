import type * as K from '../../kotlin/ast.js';
import { call, libraryType, parameter } from '../../kotlin/build.js';
import { containsNode, isExpr } from '../../kotlin/walk.js';
import {
  assuming,
  className,
  type Edit,
  type Facts,
  replace,
  type Rule,
  type RuleContext,
  update,
} from '../engine/index.js';
import { isLargerThan } from '../code/bodies.js';
import { exitsOf, functionalInterfaceOf, lambdaIn, qualifiedNameOf } from '../code/actions.js';
import { callOf } from '../code/calls.js';
import { isTestedForNull } from '../code/null-tests.js';
import { type Slot, webOf, writtenType } from '../code/slots.js';
import { isNullLiteral } from '../code/type-families.js';

/** These only call what they are given, so a new wrapper for each call goes unnoticed. */
const ONLY_CALLS =
  /^(java\.util\.(stream\.\w+|Optional|\w*(Map|List|Collection)|concurrent\.(CompletableFuture|Executor))|java\.lang\.(Iterable|Thread))\.\w+$/;

const MAX_INLINE_NODES = 40;

function asFunctionType(type: K.Type | undefined): K.FunctionType | undefined {
  const face = functionalInterfaceOf(type);
  if (!face || type?.kind !== 'NamedType' || type.args.some(({ typeRef }) => !typeRef))
    return undefined;
  const [returnType, ...inputs] = [face.result, ...face.parameters].map((part) =>
    typeof part === 'string' ? libraryType(`kotlin.${part}`) : type.args[part]?.typeRef,
  );
  if (!returnType || inputs.includes(undefined)) return undefined;
  const parameters = inputs.map((each) => parameter('', each));
  return { kind: 'FunctionType', parameters, returnType, nullable: type.nullable };
}

function valueEdits(value: K.Expr, facts: Facts): Edit[] | undefined {
  if (isNullLiteral(value)) return [];
  const isArgument = /^(Argument|Call)$/.test(facts.parent(value)?.kind ?? '');
  if (value.kind === 'Lambda' || (value.kind === 'CallableReference' && isArgument)) return [];
  const action = lambdaIn(value, facts);
  return action && exitsOf(action, facts).length === 0 ? [replace(value, action)] : undefined;
}

/** A function of the same name would take the call from a property. */
function isCallable(read: K.Expr, facts: Facts): boolean {
  const symbol = facts.symbolOf(read);
  if (read.kind === 'Name' && symbol?.kind !== 'property') return true;
  if (symbol?.kind !== 'property' || symbol.owner?.declaresMethod?.(symbol.name)) return false;
  const isNamesake = (node: K.Node): boolean =>
    node.kind === 'Function' && node.name === symbol.name;
  const owner = facts.declarationOf(symbol.owner);
  return owner?.kind === 'Class' && !owner.members.some(isNamesake);
}

function readEdits(read: K.Expr, facts: Facts): Edit[] | undefined {
  const before = facts.declaredTypeOf(read);
  const type = asFunctionType(before);
  const retyped = update(read, { type });
  const parent = facts.parent(read);
  const user = parent?.kind === 'NotNull' ? facts.parent(parent) : parent;
  if (!type) return undefined;
  if (user?.kind === 'MemberAccess') {
    const invocation = callOf(user, facts);
    if (!invocation || user.name !== functionalInterfaceOf(before)?.method) return undefined;
    // A Java interface lets a null through whatever its type arguments say.
    const fits = invocation.args.every(
      ({ value }, index) =>
        type.parameters[index]?.typeRef?.nullable || facts.nullability(value) !== 'nullable',
    );
    if (!fits) return undefined;
    const result = { type: type.returnType };
    if (user.isSafe || parent !== user || !isCallable(read, facts))
      return [
        retyped,
        update(user, { name: 'invoke', symbol: undefined }),
        update(invocation, result),
      ];
    return [retyped, replace(invocation, { ...call(read, invocation.args), ...result })];
  }
  if (user?.kind === 'Argument') {
    const taker = facts.parent(user);
    const wanted =
      taker?.kind === 'Call'
        ? facts.symbolOf(taker)?.parameterClasses?.[taker.args.indexOf(user)]
        : undefined;
    return wanted === className(before) && ONLY_CALLS.test(qualifiedNameOf(taker, facts))
      ? [retyped]
      : undefined;
  }
  return user?.kind === 'Binary' && user.operator !== '?:' && isTestedForNull(read, facts)
    ? [retyped]
    : undefined;
}

function checkSlot(node: Slot, { facts, report }: RuleContext): void {
  const fits = (slot: Slot): boolean => asFunctionType(writtenType(slot)) !== undefined;
  const web = fits(node) ? webOf(node, fits, facts) : undefined;
  if (!web || web.values.length === 0) return;
  const edits = [
    ...web.values.map((each) => valueEdits(each, facts)),
    ...web.reads.map((each) => readEdits(each, facts)),
  ];
  const types = web.slots.map((slot) => asFunctionType(writtenType(slot)));
  if (edits.includes(undefined)) return;
  const givesValue = types.some(
    (type) => type && !type.returnType.nullable && className(type.returnType) !== 'kotlin.Unit',
  );
  const results = givesValue
    ? web.values.flatMap((value) => lambdaIn(value, facts)?.statements.at(-1) ?? [])
    : [];
  const nullabilities = results.filter(isExpr).map((each) => facts.nullability(each));
  if (nullabilities.includes('nullable')) return;
  report({
    node,
    message: `\`${node.name}\` can have a function type.`,
    fix: [
      ...web.slots.map((slot, index) =>
        slot.kind === 'Function'
          ? update(slot, { returnType: types[index] })
          : update(slot, { typeRef: types[index] }),
      ),
      ...edits.flatMap((each) => each ?? []),
    ],
    ...assuming(
      'fail-fast',
      nullabilities.includes('platform') && 'a lambda that gives a null from Java would throw',
    ),
  });
}

/** A small private function that only calls its parameter needs no object for it. */
function checkInline(node: K.Function, { facts, mode, report }: RuleContext): void {
  const functions = node.parameters.filter(({ typeRef }) => typeRef?.kind === 'FunctionType');
  if (mode === 'lint' || functions.length === 0 || !node.body || node.annotations.length > 0)
    return;
  if (
    node.modifiers.join() !== 'private' ||
    node.symbol?.outside ||
    isLargerThan(node.body, MAX_INLINE_NODES)
  )
    return;
  const blocks = (each: K.Node): boolean =>
    /^(Lambda|Class|Function)$/.test(each.kind) ||
    (each.kind === 'Name' && each.symbol?.name === node.name);
  const isOnlyCalled = ({ symbol, typeRef, defaultValue }: K.Parameter): boolean =>
    !typeRef?.nullable && !defaultValue && facts.usesOf(symbol).every((use) => callOf(use, facts));
  const callsItsClass = containsNode(
    node.body,
    (each) =>
      each.kind === 'Call' && facts.declarationOf(facts.symbolOf(each))?.kind === 'Function',
  );
  if (containsNode(node.body, blocks) || callsItsClass || !functions.every(isOnlyCalled)) return;
  report({
    node,
    message: `\`${node.name}\` only calls its parameter: make it \`inline\`.`,
    fix: [update(node, { modifiers: ['private', 'inline'] })],
  });
}

export const functionType: Rule = {
  id: 'function-type',
  summary: 'Writes `Runnable`, `Supplier`, `Consumer` and their kin as function types.',
  unsafeWhen: 'a lambda may give a null from Java, which a function type does not let through',
  phase: 'classes',
  examples: [
    {
      before: `import java.util.function.Predicate

private fun both(test: Predicate<Int>): Boolean = test.test(1) && test.test(2)

fun arePositive(): Boolean = both { it > 0 }
`,
      after: `import java.util.function.Predicate

private inline fun both(test: (Int) -> Boolean): Boolean = test(1) && test(2)

fun arePositive(): Boolean = both { it > 0 }
`,
    },
  ],
  visitors: {
    Property: checkSlot,
    Parameter: checkSlot,
    Function(node, context) {
      checkSlot(node, context);
      checkInline(node, context);
    },
  },
};
