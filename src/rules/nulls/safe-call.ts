import { isAnnotated } from '../../kotlin/annotations.js';
import type * as K from '../../kotlin/ast.js';
import { binary, booleanLiteral, call, lambda, name, safeMember, not } from '../../kotlin/build.js';
import { librarySymbol, nullLiteral } from '../../kotlin/build.js';
import { callTaking } from '../../kotlin/flow/contracts.js';
import { isPlainProperty } from '../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { containsNode, walk } from '../../kotlin/walk.js';
import { isOnThis } from '../classes/members.js';
import { calleeName, asMethodCall, extensionCall } from '../code/calls.js';
import { familyOf, isCollection, packageOf, BOOLEAN } from '../code/type-families.js';
import {
  assuming,
  type Risk,
  type Edit,
  replace,
  type Rule,
  type RuleContext,
  soleStatement,
  statementsOf,
  replaceRun,
} from '../engine/index.js';
import { type Facts, unparenthesized, withNullability } from '../engine/index.js';
import { choiceAt } from '../code/choice.js';
import { sizeOf } from '../code/locals.js';
import { isNullLiteral, isSameValue, nullTestOf } from '../code/null-tests.js';
import { safeChain } from './safe-chain.js';

const MESSAGE = 'This null test can be a safe call, `?.`.';

export const safeCall: Rule = {
  id: 'safe-call',
  summary: 'Replaces a null test that guards a call, and chains of such tests, with `?.`.',
  unsafeWhen: 'the tested expression has side effects',
  phase: 'statements',
  examples: [
    {
      before: `fun finish(log: StringBuilder?) {
    if (log != null) log.append("done")
}`,
      after: `fun finish(log: StringBuilder?) {
    log?.append("done")
}`,
    },
    {
      before: `class Link(val next: Link?)

fun isLast(link: Link?): Boolean = link == null || link.next == null`,
      after: `class Link(val next: Link?)

fun isLast(link: Link?): Boolean = link?.next == null`,
    },
  ],
  visitors: {
    If(node, context) {
      const { facts, report } = context;
      const test = nullTestOf(node.condition);
      if (!test || facts.isNonNull(test.subject)) return;
      const fix =
        fromChoice(node, test.subject, test.isNull, context) ??
        (test.isNull
          ? undefined
          : (fromGuard(node, test.subject, facts) ?? fromRelease(node, test.subject, facts)));
      if (fix) report({ node, message: MESSAGE, fix, ...riskOf(test.subject, facts) });
    },

    Binary(node, { facts, mode, report }) {
      const { operator, left } = node;
      if (operator !== '&&' && operator !== '||') return;
      const isRun = left.kind === 'Binary' && left.operator === operator;
      const test = nullTestOf(isRun ? left.right : left);
      if (!test || test.isNull !== (operator === '||') || facts.isNonNull(test.subject)) return;
      const joined = joinTests(test.subject, unparenthesized(node.right), operator === '&&', facts);
      if (!joined || (mode === 'lint' && isAssertedFurtherOn(node, test.subject, facts))) return;
      const fix = [replace(node, isRun ? binary(left.left, operator, joined) : joined)];
      const isImplied = joined.kind === 'Is' && joined.operand.kind === 'Name';
      const message = isImplied ? 'The type test makes this null test needless.' : MESSAGE;
      report({ node, message, fix, ...riskOf(test.subject, facts) });
    },
  },
};

/** The test guards more of the condition, which one local copy serves better. */
function isAssertedFurtherOn(node: K.Binary, subject: K.Expr, facts: Facts): boolean {
  const run = facts.parent(node);
  return (
    run?.kind === 'Binary' &&
    run.operator === node.operator &&
    run.left === node &&
    countAssertions(run.right, subject, facts) > 0
  );
}

function riskOf(subject: K.Expr, facts: Facts): Risk {
  const reason = 'the tested expression would be evaluated once, not twice';
  return assuming('stable-reads', !facts.isEffectFree(subject) && reason);
}

/** `if (x != null) x.f()` and `if (x != null) x.a = b`. */
function fromGuard(node: K.If, subject: K.Expr, facts: Facts): Edit[] | undefined {
  const only = soleStatement(node.then);
  const parent = facts.parent(node);
  const isLink = parent?.kind === 'If' && parent.otherwise === node;
  if (!only || node.otherwise || isLink || givesResult(node, facts)) return undefined;
  const guarded = only.kind === 'Assignment' && only.operator === '=' ? only.target : only;
  if (guarded.kind !== 'Call' && guarded.kind !== 'MemberAccess') return undefined;
  const chain = safeChain(guarded, subject, facts);
  // More than one `x!!` is better served by a local copy, which `not-null-assertion` makes.
  if (!chain || countAssertions(only, subject, facts) > 1) return undefined;
  return [replace(node, only.kind === 'Assignment' ? { ...only, target: chain } : chain)];
}

/** `if (p != null) { p!!.close(); p = null }` needs no test, where storing null again does nothing. */
function fromRelease(node: K.If, subject: K.Expr, facts: Facts): Edit[] | undefined {
  const [use, reset, ...rest] = statementsOf(node.then);
  if (use?.kind !== 'Call' || reset?.kind !== 'Assignment' || rest.length > 0 || node.otherwise)
    return undefined;
  if (
    !isNullLiteral(reset.value) ||
    !isSameValue(reset.target, subject, facts) ||
    !isOnThis(subject)
  )
    return undefined;
  const field = facts.declarationOf(subject.symbol);
  const isPlain =
    field?.kind === 'Property' &&
    !field.setter?.body &&
    !isAnnotated(field, 'Volatile') &&
    isPlainProperty(field, facts);
  if (
    !isPlain ||
    !facts.siblings(node) ||
    givesResult(node, facts) ||
    countAssertions(use, subject, facts) !== 1
  )
    return undefined;
  const chain = safeChain(use, subject, facts);
  return chain && [replaceRun([node], [chain, reset])];
}

/** A listener that ends in an `if` with no `else` returns nothing, though its type may be unknown. */
function givesResult(node: K.If, facts: Facts): boolean {
  const parent = facts.parent(node);
  const call = parent?.kind === 'Lambda' ? callTaking(parent, facts) : undefined;
  const isListener =
    call &&
    facts.symbolOf(call)?.origin !== 'project' &&
    /^(set|add)\w*Listener$/.test(calleeName(call) ?? '');
  return !isListener && facts.isUsedAsValue(node);
}

function countAssertions(root: K.Node, subject: K.Expr, facts: Facts): number {
  let count = 0;
  walk(root, (node) => {
    if (node.kind === 'NotNull' && isSameValue(node, subject, facts)) count++;
  });
  return count;
}

/** `if (x != null) x.f() else null` and `if (x != null) f(x) else null`. */
function fromChoice(
  node: K.If,
  subject: K.Expr,
  isNull: boolean,
  context: RuleContext,
): Edit[] | undefined {
  const { facts, mode } = context;
  const choice = choiceAt(node, context);
  if (!choice) return undefined;
  const { whenTrue, whenFalse } = choice;
  const [present, absent] = isNull ? [whenFalse, whenTrue] : [whenTrue, whenFalse];
  if (!isNullLiteral(absent)) return undefined;
  const chain = safeChain(present, subject, facts);
  if (chain) return [choice.rebuild(chain)];
  if (mode !== 'convert' || !node.otherwise || !fitsInLet(present, subject, facts))
    return undefined;

  const it: KotlinSymbol = { kind: 'parameter', name: 'it', origin: 'project' };
  const type = facts.typeOf(subject);
  const edits: Edit[] = [];
  walk(present, (each) => {
    const isRead = each.kind === 'Name' || each.kind === 'NotNull';
    if (!isRead || !isSameValue(each, subject, facts)) return true;
    edits.push(replace(each, name('it', it, type && withNullability(type, false))));
    return false;
  });
  if (edits.length !== 1) return undefined;
  const callee = safeMember(subject, 'let', librarySymbol('function', 'kotlin.let'));
  const body = { ...lambda([], [present]), implicitParameter: it };
  return [choice.rebuild({ ...call(callee, [], body), type: facts.typeOf(present) }), ...edits];
}

function fitsInLet(value: K.Expr, subject: K.Expr, facts: Facts): boolean {
  return (
    subject.kind === 'Name' &&
    facts.isStable(subject) &&
    value.kind === 'Call' &&
    sizeOf(value) <= 12 &&
    !facts.enclosing(value, 'Lambda') &&
    !containsNode(value, (each) => each.kind === 'Lambda' || ('name' in each && each.name === 'it'))
  );
}

/** One test that means `subject != null && next`, or else `subject == null || next`. */
function joinTests(
  subject: K.Expr,
  next: K.Expr,
  isAnd: boolean,
  facts: Facts,
): K.Expr | undefined {
  if (next.kind === 'Is' && next.negated !== isAnd && facts.isNonNullType(next.typeRef)) {
    if (isSameValue(next.operand, subject, facts)) return { ...next, operand: subject };
  }
  const inner = nullTestOf(next);
  if (inner) {
    const chain = inner.isNull !== isAnd && safeChain(inner.subject, subject, facts);
    return chain ? binary(chain, isAnd ? '!=' : '==', nullLiteral()) : undefined;
  }
  // With a smart cast the two tests read well enough; the rest is for values that need `!!`.
  if (countAssertions(next, subject, facts) !== 1) return undefined;
  if (next.kind === 'Binary') {
    const isConstant = facts.isNonNull(next.right) && facts.isPure(next.right);
    if (next.operator !== (isAnd ? '==' : '!=') || !isConstant) return undefined;
    const chain = safeChain(next.left, subject, facts);
    return chain && { ...next, left: chain };
  }
  const isNegated = next.kind === 'Prefix';
  const value = isNegated ? next.operand : next;
  const method = asMethodCall(value);
  const family =
    method && isSameValue(method.receiver, subject, facts)
      ? familyOf(method.receiver, facts)
      : undefined;
  const isEmptiness =
    method?.name === 'isEmpty' &&
    isNegated === isAnd &&
    (family === 'text' || family === 'map' || isCollection(family));
  if (isEmptiness) {
    const test = extensionCall(subject, `${packageOf(family)}.isNullOrEmpty`, { type: BOOLEAN });
    return isAnd ? not(test) : test;
  }
  const chain = facts.isNonNull(value) && safeChain(value, subject, facts);
  return chain
    ? binary(chain, isAnd ? '==' : '!=', booleanLiteral(isAnd !== isNegated))
    : undefined;
}
