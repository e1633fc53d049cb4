import type * as K from '../../kotlin/ast.js';
import { block } from '../../kotlin/build.js';
import { coversAllCases } from '../../kotlin/flow/exhaustive.js';
import {
  className,
  isPrimitiveOrString,
  remove,
  replaceRun,
  soleStatement,
  unparenthesized,
  update,
  type Edit,
  type Facts,
  type Rule,
  type RuleContext,
} from '../engine/index.js';
import { hasComments, isPlainLocal, sizeOf } from '../code/locals.js';
import { isNullLiteral } from '../code/null-tests.js';

/** Nodes in a condition that leaves room for its branch on the line. */
const MAX_CONDITION_SIZE = 12;

export const when: Rule = {
  id: 'when',
  summary: 'Turns a chain of `if`s into `when`, and drops an `else` that no case can reach.',
  unsafeWhen: 'the subject has side effects',
  // After `elvis` and `safe-call`, which may take the last link of a chain.
  phase: 'expressions',
  examples: [
    {
      before: `fun describe(code: Int): String =
    if (code == 200) "ok" else if (code == 301 || code == 302) "moved" else if (code == 404) "missing" else "other"`,
      after: `fun describe(code: Int): String = when (code) {
    200 -> "ok"
    301, 302 -> "moved"
    404 -> "missing"
    else -> "other"
}`,
    },
  ],
  visitors: {
    If(node, context) {
      const chain = node.otherwise ? elseChain(node, context.facts) : guardRun(node, context.facts);
      const replacement = chain && toWhen(chain, context);
      if (!replacement) return;
      const fix = [replaceRun(chain.statements, [replacement])];
      context.report({ node, message: 'This chain of `if`s can be a `when`.', fix });
    },

    When(node, { facts, mode, report }) {
      const captured = mode === 'convert' ? captureSubject(node, facts) : undefined;
      if (captured)
        return report({ node, message: 'Declare the subject in the `when`.', fix: captured });
      const last = node.branches.at(-1);
      if (!last || last.conditions.length > 0 || last.guard || !coversAllCases(node, facts)) return;
      const message =
        'Every case has a branch; without `else`, Kotlin will demand one for a new case.';
      report({ node: last, message, fix: [remove(last)] });
    },
  },
};

/** `val c = next(); when (c) { … }`, where only the branches use `c`. */
function captureSubject(node: K.When, facts: Facts): Edit[] | undefined {
  const { subject } = node;
  const local = subject?.kind === 'Name' ? facts.declarationOf(subject.symbol) : undefined;
  if (!subject || !isPlainLocal(local, facts) || local.binding !== 'val' || local.typeRef)
    return undefined;
  const parent = facts.parent(node);
  const statement = parent?.kind === 'Return' || parent?.kind === 'Property' ? parent : node;
  if (
    facts.previousStatement(statement) !== local ||
    hasComments(local) ||
    statement.leading?.length
  )
    return undefined;
  if (!local.initializer || sizeOf(local.initializer) > MAX_CONDITION_SIZE) return undefined;
  const uses = facts.usesOf(local.symbol);
  if (uses.length < 2 || !uses.every((use) => facts.contains(node, use))) return undefined;
  return [remove(local), update(node, { subject: { ...local, blankLineBefore: undefined } })];
}

interface Chain {
  /** What the `when` replaces. */
  readonly statements: readonly K.Statement[];
  readonly links: readonly K.If[];
  readonly otherwise: K.Body | undefined;
}

function elseChain(node: K.If, facts: Facts): Chain | undefined {
  const parent = facts.parent(node);
  if (parent?.kind === 'If' && parent.otherwise === node) return undefined;
  const links: K.If[] = [];
  let otherwise: K.Body | undefined = node;
  for (; otherwise?.kind === 'If'; otherwise = otherwise.otherwise) links.push(otherwise);
  return { statements: [node], links, otherwise };
}

function isExitWithValue(node: K.Node | undefined): boolean {
  return node?.kind === 'Throw' || (node?.kind === 'Return' && node.value !== undefined);
}

function isGuard(node: K.Node | undefined): node is K.If {
  return node?.kind === 'If' && !node.otherwise && isExitWithValue(soleStatement(node.then));
}

/** `if (a) return x; if (b) return y; return z`. */
function guardRun(node: K.If, facts: Facts): Chain | undefined {
  const place = isGuard(node) ? facts.siblings(node) : undefined;
  if (!place || isGuard(place.statements[place.index - 1])) return undefined;
  const statements = place.statements.slice(place.index);
  const links = statements.slice(0, -1);
  const otherwise = statements.at(-1);
  return isExitWithValue(otherwise) && links.every(isGuard)
    ? { statements, links, otherwise }
    : undefined;
}

function toWhen({ statements, links, otherwise }: Chain, context: RuleContext): K.When | undefined {
  const { facts, mode } = context;
  const [first] = links;
  if (!first || links.length < 2) return undefined;
  const matched = matchSubject(links, facts);
  const isRun = statements.length > 1;
  const isValue = !isRun && facts.isUsedAsValue(first);
  const isWorthwhile =
    mode === 'lint' || isRun
      ? matched && links.length >= 3
      : links.length + (otherwise ? 1 : 0) >= 3 && (matched ?? readsAsTable(links, isValue));
  if (!isWorthwhile) return undefined;

  const branches = links.map(({ condition, then }, i) =>
    branch(matched?.tests[i] ?? [condition], then),
  );
  if (otherwise) branches.push(branch([], otherwise));
  else if (isValue || (matched && mayNeedElse(matched.subject, facts)))
    branches.push(branch([], block()));
  return {
    kind: 'When',
    subject: matched?.subject,
    branches,
    type: isRun ? undefined : first.type,
  };
}

/** With no subject, `when` pays only for a list of short conditions. */
function readsAsTable(links: readonly K.If[], isValue: boolean): boolean {
  if (links.some(({ condition }) => sizeOf(condition) > MAX_CONDITION_SIZE)) return false;
  return isValue ? links.every(({ then }) => soleStatement(then)) : links.length >= 3;
}

function branch(conditions: K.WhenCondition[], body: K.Body): K.WhenBranch {
  const only = soleStatement(body);
  const isOneLiner = only?.kind === 'If' && only.then.kind !== 'Block' && !!only.otherwise;
  const isBare =
    only &&
    !hasComments(body) &&
    (isOneLiner || !/^(Property|Lambda|If|Function|Class)$/.test(only.kind));
  return { kind: 'WhenBranch', conditions, body: isBare ? only : body };
}

/** Over an enum, a sealed type or a Boolean, even a `when` statement must be exhaustive. */
function mayNeedElse(subject: K.Expr, facts: Facts): boolean {
  const type = facts.typeOf(subject);
  const name = className(type);
  if (name === 'kotlin.Any' || isPrimitiveOrString(type)) return name === 'kotlin.Boolean';
  const declaration = facts.declarationOf(type?.kind === 'NamedType' ? type.symbol : undefined);
  return (
    declaration?.kind !== 'Class' ||
    declaration.modifiers.some((each) => each === 'enum' || each === 'sealed')
  );
}

function alternativesOf(condition: K.Expr): K.Expr[] {
  const alternatives: K.Expr[] = [];
  let rest = unparenthesized(condition);
  for (; rest.kind === 'Binary' && rest.operator === '||'; rest = unparenthesized(rest.left)) {
    alternatives.push(unparenthesized(rest.right));
  }
  return [rest, ...alternatives.reverse()];
}

function matchSubject(
  links: readonly K.If[],
  facts: Facts,
): { subject: K.Expr; tests: K.WhenCondition[][] } | undefined {
  let subject: K.Expr | undefined;
  const tests: K.WhenCondition[][] = [];
  for (const { condition } of links) {
    const own: K.WhenCondition[] = [];
    for (const alternative of alternativesOf(condition)) {
      const split = splitTest(alternative, facts);
      subject ??= split?.subject;
      if (!split || !subject || !facts.equal(split.subject, subject)) return undefined;
      own.push(split.test);
    }
    tests.push(own);
  }
  return subject && facts.isEffectFree(subject) ? { subject, tests } : undefined;
}

function splitTest(
  test: K.Expr,
  facts: Facts,
): { subject: K.Expr; test: K.WhenCondition } | undefined {
  if (test.kind === 'Is') {
    const { negated, typeRef } = test;
    return { subject: test.operand, test: { kind: 'WhenIs', negated, typeRef } };
  }
  if (test.kind !== 'Binary') return undefined;
  const { operator, left, right } = test;
  if ((operator === 'in' || operator === '!in') && facts.isEffectFree(right)) {
    return { subject: left, test: { kind: 'WhenIn', negated: operator === '!in', range: right } };
  }
  const isEntry = (expr: K.Expr): boolean => facts.symbolOf(expr)?.kind === 'enumEntry';
  const isIdentical = (expr: K.Expr): boolean => isEntry(expr) || isNullLiteral(expr);
  if (operator !== '==' && !(operator === '===' && (isIdentical(left) || isIdentical(right)))) {
    return undefined;
  }
  const isConstant = (expr: K.Expr): boolean =>
    expr.kind === 'Literal' ||
    expr.kind === 'StringTemplate' ||
    isEntry(expr) ||
    ('name' in expr && /^[A-Z][A-Z\d_]+$/.test(expr.name));
  // `when` calls the subject's `equals`, so the sides may change places only for a known one.
  const canSwap =
    (isEntry(left) || isNullLiteral(left) || isPrimitiveOrString(facts.typeOf(right))) &&
    isConstant(left);
  const [subject, value] = canSwap && !isConstant(right) ? [right, left] : [left, right];
  return facts.isEffectFree(value) && !isConstant(subject) ? { subject, test: value } : undefined;
}
