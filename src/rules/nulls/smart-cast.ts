import type * as K from '../../kotlin/ast.js';
import { cast } from '../../kotlin/build.js';
import { mayBeOverloaded } from '../code/calls.js';
import {
  type Facts,
  remove,
  replace,
  type Rule,
  type RuleContext,
  className,
  sameClass,
} from '../engine/index.js';
import {
  isPlatformType,
  isSubclass,
  sameType,
  sameTypeIgnoringNull,
  soleStatement,
  unparenthesized,
} from '../engine/index.js';
import { choiceAt } from '../code/choice.js';
import { asExpr, chainOf, isNullLiteral, isSameValue } from '../code/null-tests.js';
import { reliesOnType } from '../code/smart-cast-reliance.js';
import { safeChain } from './safe-chain.js';

export const smartCast: Rule = {
  id: 'smart-cast',
  summary: 'Replaces `is` followed by `as` with a smart cast, or with `as?`.',
  unsafeWhen: 'the value is not stable',
  phase: 'flow',
  examples: [
    {
      before: `fun width(value: Any): Int {
    if (value is String) return (value as String).length
    return 0
}`,
      after: `fun width(value: Any): Int {
    if (value is String) return value.length
    return 0
}`,
    },
    {
      before: 'fun text(value: Any): String? = if (value is String) value else null',
      after: 'fun text(value: Any): String? = value as? String',
    },
  ],
  visitors: {
    As(node, { facts, mode, report }) {
      const operand = unparenthesized(node.operand);
      if (!node.isSafe && node.isUpcast && isExactly(operand, node.typeRef, facts)) {
        report({
          node,
          message: 'The value has this type already.',
          fix: [replace(node, operand)],
        });
      }
      if (node.isSafe || node.isUpcast || !isSmartCastTo(operand, node.typeRef, facts)) return;
      if (decidesType(node, facts) || (mode === 'lint' && widens(node, facts))) return;
      reliesOnType.set(operand, node.typeRef);
      const parent = facts.parent(node);
      const whole = parent?.kind === 'Parenthesized' ? parent : node;
      report({
        node,
        message: 'Kotlin has already smart cast this value.',
        fix: [facts.isUsedAsValue(whole) ? replace(whole, operand) : remove(whole)],
      });
    },

    If(node, context) {
      const { facts, report } = context;
      const test = unparenthesized(node.condition);
      if (test.kind !== 'Is' || test.typeRef.nullable || !facts.isEffectFree(test.operand)) return;
      const choice = choiceAt(node, context);
      const message = 'A test followed by a cast is `as?`.';
      if (choice) {
        const { whenTrue, whenFalse } = choice;
        const [matched, other] = test.negated ? [whenFalse, whenTrue] : [whenTrue, whenFalse];
        const value = isNullLiteral(other) && safelyCast(matched, test, facts);
        if (value) report({ node, message, fix: [choice.rebuild(value)] });
      } else if (!node.otherwise && !test.negated && !facts.isStable(test.operand)) {
        const only = asExpr(soleStatement(node.then));
        const value = only?.kind === 'Call' && safelyCast(only, test, facts);
        if (value && !facts.isUsedAsValue(node))
          report({ node, message, fix: [replace(node, value)] });
      }
    },

    Name: restoreCast,
    MemberAccess: restoreCast,
  },
};

/** Nothing narrows it, and nothing will: a widening cast would then select the same overload. */
function isExactly(expr: K.Expr, type: K.Type, facts: Facts): boolean {
  const actual = facts.typeOf(expr);
  if (!actual || actual !== facts.declaredTypeOf(expr) || isPlatformType(actual)) return false;
  // A local or a property may yet lose its `?` to another rule.
  const isSettled =
    expr.kind === 'As' || (expr.kind === 'Name' && expr.symbol?.kind === 'parameter');
  return isSettled && sameType(actual, type);
}

/** Without it the value would have a narrower type. The converter marks such casts itself. */
function widens({ operand, typeRef }: K.As, facts: Facts): boolean {
  const declared = facts.declaredTypeOf(operand);
  if (!declared) return className(typeRef) === 'kotlin.Any';
  return [declared, ...facts.smartCastsOf(operand)].some(
    (type) => isSubclass(type, typeRef) && !sameClass(type, typeRef),
  );
}

function isSmartCastTo(expr: K.Expr, type: K.Type, facts: Facts): boolean {
  const isKnown = facts.smartCastsOf(expr).some((each) => sameTypeIgnoringNull(each, type));
  return isKnown && (!facts.isNonNullType(type) || facts.isNonNull(expr));
}

/** The cast chooses a variable's type or an overload, which the smart cast might choose otherwise. */
function decidesType(node: K.As, facts: Facts): boolean {
  const parent = facts.parent(node);
  if (parent?.kind === 'Property') {
    return !parent.typeRef && (parent.binding === 'var' || parent.symbol?.kind !== 'local');
  }
  if (parent?.kind !== 'Argument') return false;
  const declared = facts.declaredTypeOf(node.operand);
  const known = [...facts.smartCastsOf(node.operand), ...(declared ? [declared] : [])];
  if (known.every((each) => isSubclass(node.typeRef, each))) return false;
  const call = facts.parent(parent);
  const callee = call && facts.symbolOf(call);
  const declaration = facts.declarationOf(callee);
  if (declaration?.kind !== 'Function') return callee?.isOverloaded ?? callee?.origin !== 'java';
  return call?.kind !== 'Call' || mayBeOverloaded(call, facts);
}

/** `expr` when it is the tested value, cast or not, or a chain of calls on its cast. */
function safelyCast(expr: K.Expr, test: K.Is, facts: Facts): K.Expr | undefined {
  const isCast = (each: K.Expr): each is K.As =>
    each.kind === 'As' &&
    sameTypeIgnoringNull(each.typeRef, test.typeRef) &&
    isSameValue(each.operand, test.operand, facts);
  const declared = facts.declaredTypeOf(test.operand);
  const isNullTest = declared && sameTypeIgnoringNull(declared, test.typeRef);
  const safe = isNullTest ? test.operand : cast(test.operand, test.typeRef, true);
  const whole = unparenthesized(expr);
  const hasStars = test.typeRef.kind !== 'NamedType' || test.typeRef.args.length > 0;
  if (isCast(whole) || (!hasStars && isSameValue(whole, test.operand, facts))) return safe;
  const { head, links } = chainOf(whole);
  if (links.length === 0 || facts.isStable(test.operand) || !isCast(unparenthesized(head))) {
    return undefined;
  }
  return safeChain(whole, head, facts, safe);
}

function restoreCast(node: K.Name | K.MemberAccess, { facts, mode, report }: RuleContext): void {
  const type = mode === 'convert' ? reliesOnType.get(node) : undefined;
  if (!type || /^(As|Is|StringTemplate)$/.test(facts.parent(node)?.kind ?? '')) return;
  const declared = facts.declaredTypeOf(node);
  if ([...facts.smartCastsOf(node), declared].some((each) => each && isSubclass(each, type)))
    return;
  report({
    node,
    message: 'The smart cast no longer holds.',
    fix: [replace(node, cast(node, type))],
  });
}
