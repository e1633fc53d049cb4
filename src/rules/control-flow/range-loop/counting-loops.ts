// What a `for` loop says better: a `while` that counts or walks an iterator, and a long `forEach`.
import type * as K from '../../../kotlin/ast.js';
import { binary, block, infix, intLiteral, libraryType, parameter } from '../../../kotlin/build.js';
import { invocationOf } from '../../../kotlin/flow/contracts.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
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
export function isSteady(outer: K.Expr, loop: K.Node, facts: Facts): boolean {
  const expr = unparenthesized(outer);
  if (facts.isInvariant(expr)) return true;
  if (expr.kind === 'Binary' && /^[-+*]$/.test(expr.operator)) {
    return isSteady(expr.right, loop, facts) && isSteady(expr.left, loop, facts);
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
  return familyOf(sized, facts) === 'list' && isLeftAlone(sized, loop, facts);
}

/** The code only reads the collection, and calls nothing of the project that could reach it. */
export function isLeftAlone(collection: K.Expr, code: K.Node, facts: Facts): boolean {
  const kind = facts.symbolOf(collection)?.kind;
  const isShared = kind !== 'local' && kind !== 'parameter';
  return !containsNode(code, (node) => {
    if (node.kind === collection.kind && facts.equal(node, collection))
      return !isOnlyRead(node, facts);
    // Another name may stand for the same collection.
    const method = asMethodCall(node);
    if (method && /^(add|remove|clear|retain)/.test(method.name)) {
      if (familyOf(method.receiver, facts) && !isFresh(method.receiver, facts)) return true;
    }
    return (
      isShared &&
      node.kind === 'Call' &&
      facts.symbolOf(node)?.origin !== 'kotlin' &&
      !facts.isEffectFree(node) &&
      !method?.name.startsWith('append')
    );
  });
}

function isFresh(expr: K.Expr, facts: Facts): boolean {
  const local = asLocal(facts.declarationOf(facts.symbolOf(expr)));
  const symbol = local && facts.symbolOf(local.initializer);
  const isNew = symbol?.kind === 'constructor' || /^mutable\w+Of$/.test(symbol?.name ?? '');
  return isNew && facts.writesOf(local?.symbol).length === 0;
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
  if (facts.typeOfSymbol(counter.symbol)?.nullable || !isSteady(test.right, loop, facts)) return;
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
  report({ node: loop, message: 'Loop over a range.', fix });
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
