// What a `for` loop says better: a `while` that counts or walks an iterator, and a long `forEach`.
import type * as K from '../../../kotlin/ast.js';
import { binary, block, infix, intLiteral, libraryType, parameter } from '../../../kotlin/build.js';
import { invocationOf } from '../../../kotlin/flow/contracts.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import { assuming } from '../../engine/assumptions.js';
import { isFreshLocal, ContentInterference } from '../../engine/effects/index.js';
import {
  remove,
  replace,
  replaceRun,
  statementsOf,
  unparenthesized,
  type Facts,
  type RuleContext,
} from '../../engine/index.js';
import { asLocal, outwardJumps, refersTo } from '../../code/bodies.js';
import { asMethodCall, receiverOfProperty } from '../../code/calls.js';
import { familyOf, hasClass, intValue, isCollection } from '../../code/type-families.js';
import { isOnlyRead } from '../../code/collection-uses.js';

export const CHANGED_BY_CALL = 'a call in the loop may change the collection';

/** By how much the statement changes the counter. */
function strideOf(
  statement: K.Statement | undefined,
  isCounter: (node: K.Node) => boolean,
): number | undefined {
  if (statement?.kind === 'Postfix' || statement?.kind === 'Prefix') {
    const stride = { '++': 1, '--': -1 }[statement.operator as string];
    return isCounter(statement.operand) ? stride : undefined;
  }
  if (statement?.kind !== 'Assignment' || !isCounter(statement.target)) return undefined;
  const amount = intValue(statement.value);
  const sign = { '+=': 1, '-=': -1 }[statement.operator as string];
  return amount && sign ? amount * sign : undefined;
}

/** Whether the expression has the same value in every round of the loop. */
export function isSteady(outer: K.Expr, loop: K.Node, facts: Facts, isTrusting = false): boolean {
  const expr = unparenthesized(outer);
  if (facts.isInvariant(expr)) return true;
  if (expr.kind === 'Binary' && /^[-+*]$/.test(expr.operator)) {
    return [expr.right, expr.left].every((side) => isSteady(side, loop, facts, isTrusting));
  }
  if (expr.kind === 'Name') {
    const isOutside = (write: K.Node): boolean =>
      !facts.contains(loop, write) &&
      facts.enclosing(write, 'Lambda', 'Function') === facts.enclosing(loop, 'Lambda', 'Function');
    return expr.symbol?.kind === 'local' && facts.writesOf(expr.symbol).every(isOutside);
  }
  const sized = receiverOfProperty(expr, 'size', 'length', 'lastIndex');
  if (!sized || !isSteady(sized, loop, facts)) return false;
  if (familyOf(sized, facts) === 'array' || hasClass(sized, facts, 'kotlin.String')) return true;
  return familyOf(sized, facts) === 'list' && isLeftAlone(sized, loop, facts, isTrusting);
}

/** Nothing that the code does or calls changes the collection. With `isTrusting`, calls are not followed. */
export function isLeftAlone(
  collection: K.Expr,
  code: K.Node,
  facts: Facts,
  isTrusting = false,
): boolean {
  const isPrivate = isFreshLocal(collection, facts) && !escapes(collection, facts);
  const interference = new ContentInterference(collection, !isTrusting, facts);
  return !containsNode(code, (node) => {
    if (node.kind === collection.kind && facts.equal(node, collection))
      return !isOnlyRead(node, facts);
    return !isPrivate && interference.mayWrite(node);
  });
}

/** Other code may hold the local's collection, or change it later. */
function escapes(local: K.Expr, facts: Facts): boolean {
  const symbol = facts.symbolOf(local);
  const declaration = facts.declarationOf(symbol);
  const scope = declaration && facts.parent(declaration);
  return facts.usesOf(symbol).some((use) => {
    if (isOnlyRead(use, facts) || facts.parent(use)?.kind === 'Return') return false;
    const parent = facts.parent(use);
    const isOwnChange =
      parent?.kind === 'Index' ||
      (parent?.kind === 'MemberAccess' && /^(add|remove|clear|set|sort|fill)/.test(parent.name));
    return !isOwnChange || !scope || mayRunLater(use, scope, facts);
  });
}

function progression(
  start: K.Expr,
  operator: K.BinaryOperator,
  bound: K.Expr,
  stride: number,
): K.Expr | undefined {
  const floor = intValue(bound);
  let range: K.Expr | undefined;
  if (stride > 0 && operator === '<') range = infix(start, 'until', bound);
  if (stride > 0 && operator === '<=') range = binary(start, '..', bound);
  if (stride < 0 && operator === '>=') range = infix(start, 'downTo', bound);
  if (stride < 0 && operator === '>' && floor !== undefined) {
    range = infix(start, 'downTo', intLiteral(floor + 1));
  }
  const stepped =
    range && Math.abs(stride) > 1 ? infix(range, 'step', intLiteral(Math.abs(stride))) : range;
  return stepped && { ...stepped, type: libraryType('kotlin.ranges.IntProgression') };
}

/** The statements that change the counter: the last one, and one before each `continue`. */
function findSteps(
  loop: K.While,
  counter: KotlinSymbol,
  facts: Facts,
): { stride: number; steps: K.Node[] } | undefined {
  const continues = outwardJumps(loop.body, facts).filter((jump) => {
    if (jump.kind !== 'Continue') return false;
    return jump.label === undefined || jump.label === loop.label;
  });
  const candidates = [
    statementsOf(loop.body).at(-1),
    ...continues.map((jump) => facts.previousStatement(jump)),
  ];
  const strides = new Set(
    candidates.map((each) => strideOf(each, (node) => refersTo(node, counter))),
  );
  const [stride] = strides;
  if (!stride || strides.size > 1 || facts.writesOf(counter).length !== candidates.length)
    return undefined;
  return { stride, steps: candidates.filter((each) => each !== undefined) };
}

/** `var i = a; while (i < b) { …; i++ }`, perhaps with `val b = …` in between. */
export function checkCountingLoop(loop: K.While, { facts, report }: RuleContext): void {
  const test = unparenthesized(loop.condition);
  const previous = asLocal(facts.previousStatement(loop));
  if (!previous || test.kind !== 'Binary') return;
  const limit = refersTo(test.right, previous.symbol) ? previous : undefined;
  const counter = limit ? asLocal(facts.previousStatement(limit)) : previous;
  if (!counter || !refersTo(test.left, counter.symbol)) return;
  if (![test.left, test.right].every((side) => hasClass(side, facts, 'kotlin.Int'))) return;
  if (facts.typeOfSymbol(counter.symbol)?.nullable || !isSteady(test.right, loop, facts, true))
    return;
  // A use after the loop, or in a lambda that outlives a round, would see a later value.
  if (facts.usesOf(counter.symbol).some((use) => mayRunLater(use, loop, facts))) return;

  const isLimitInlined = limit !== undefined && facts.usesOf(limit.symbol).length === 1;
  if (limit && !isLimitInlined && !facts.isInvariant(counter.initializer)) return;
  const change = findSteps(loop, counter.symbol, facts);
  const bound = isLimitInlined ? limit.initializer : test.right;
  const range = change && progression(counter.initializer, test.operator, bound, change.stride);
  if (!range) return;

  const variable = parameter(counter.name, undefined, counter.symbol);
  const body = block(statementsOf(loop.body).slice(0, -1));
  const replacement: K.For = { kind: 'For', label: loop.label, variable, iterable: range, body };
  const declarations = isLimitInlined ? [counter, limit] : [counter];
  const fix = [
    ...(limit && !isLimitInlined
      ? [remove(counter), replace(loop, replacement)]
      : [replaceRun([...declarations, loop], [replacement])]),
    ...change.steps.slice(1).map(remove),
  ];
  const risk = assuming('stable-reads', !isSteady(test.right, loop, facts) && CHANGED_BY_CALL);
  report({ node: loop, message: 'Loop over a range.', fix, ...risk });
}

function mayRunLater(use: K.Node, loop: K.Node, facts: Facts): boolean {
  for (const scope of facts.ancestors(use)) {
    if (scope === loop) return false;
    if (scope.kind === 'Function' || scope.kind === 'Class') return true;
    if (scope.kind === 'Lambda' && invocationOf(scope, facts) === 'escaping') return true;
  }
  return true;
}

/** `val i = xs.iterator(); while (i.hasNext()) { val x = i.next(); … }`. */
export function checkIteratorLoop(loop: K.While, { facts, report }: RuleContext): void {
  const cursor = asLocal(facts.previousStatement(loop));
  const source = asMethodCall(cursor?.initializer, 'iterator');
  if (!cursor || !source || source.args.length > 0 || facts.usesOf(cursor.symbol).length !== 2)
    return;
  const [first, ...rest] = statementsOf(loop.body);
  const element = asLocal(first);
  const steps = [
    asMethodCall(loop.condition, 'hasNext'),
    asMethodCall(element?.initializer, 'next'),
  ];
  if (!element || !steps.every((step) => refersTo(step?.receiver, cursor.symbol))) return;
  if (!familyOf(source.receiver, facts) || facts.writesOf(element.symbol).length > 0) return;

  const variable = parameter(element.name, element.typeRef, element.symbol);
  const replacement: K.For = {
    kind: 'For',
    label: loop.label,
    variable,
    iterable: source.receiver,
    body: block(rest),
  };
  report({
    node: loop,
    message: 'Use a `for` loop.',
    fix: [replaceRun([cursor, loop], [replacement])],
  });
}

/** A `forEach` statement that is more than a short call, as the coding conventions advise. */
export function checkForEach(node: K.Call, { facts, mode, report }: RuleContext): void {
  const method = mode === 'convert' ? asMethodCall(node, 'forEach') : undefined;
  const [action, ...others] = method?.args ?? [];
  if (!method || action?.kind !== 'Lambda' || others.length > 0) return;
  const [variable, ...rest] = action.parameters;
  if (!variable || rest.length > 0 || !isCollection(familyOf(method.receiver, facts))) return;
  if (facts.parent(node)?.kind !== 'Block' || facts.isUsedAsValue(node)) return;
  const [only, ...more] = action.statements;
  const isShort = more.length === 0 && only?.kind === 'Call' && !asMethodCall(only, 'add');
  if (isShort || containsNode(action, (each) => each.kind === 'Return')) return;
  const loop: K.For = {
    kind: 'For',
    variable,
    iterable: method.receiver,
    body: block(action.statements),
  };
  report({ node, message: 'Use a `for` loop.', fix: [replace(node, loop)] });
}
