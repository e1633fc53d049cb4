// Loops. A `for` that is no range becomes a `while` whose every `continue` first runs the update.
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { containsNode as containsKotlin } from '../../../kotlin/walk.js';
import { allComplete, hasJump, isEndless, jumpsTo } from '../../program/completion.js';
import { countingLoop, type CountingLoop } from '../../analysis/flow/counting-loops.js';
import { unboxed } from '../../program/java-types.js';
import { containsNode } from '../../program/method-references.js';
import {
  translateCondition,
  translatePrimitive,
  translateReceiver,
} from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { dropFinalExits } from './exits.js';
import { hoistLeading, withPrelude } from './hoisting.js';
import { parameterCopies, translateLocal } from './locals.js';
import { isFloating } from '../expressions/numbers.js';
import { translateBlock, translateBody, translateStatements } from './statements.js';
import { carry } from '../trivia.js';
import { libraryCall } from '../types/types.js';

type Loop = J.While | J.For | J.ForEach;

/** Translates the body of a loop, with `update` to run before each `continue`. */
type BodyTranslator = <T>(translate: () => T, update?: () => K.Statement[]) => T;

export function translateLoop(
  context: Context,
  loop: Loop,
  javaLabel: string | undefined,
): K.Statement[] {
  return context.withLabel(javaLabel ?? 'loop', (label) => {
    let isLabelUsed = false;
    const jump = (kind: 'Break' | 'Continue'): K.Jump => {
      const isInnermost = context.at.loop === loop;
      isLabelUsed ||= !isInnermost;
      return { kind, label: isInnermost ? undefined : label };
    };
    const inBody: BodyTranslator = (translate, update) => {
      context.jumps.set(loop, {
        break: () => [jump('Break')],
        continue: () => [...(update?.() ?? []), jump('Continue')],
      });
      return context.within({ loop }, translate);
    };
    const statements = translateKind(context, loop, inBody);
    const node = statements.at(-1);
    if (isLabelUsed && (node?.kind === 'For' || node?.kind === 'While' || node?.kind === 'DoWhile'))
      node.label = label;
    return statements;
  });
}

function translateKind(context: Context, loop: Loop, inBody: BodyTranslator): K.Statement[] {
  switch (loop.kind) {
    case 'ForEach':
      return [translateForEach(context, loop, inBody)];
    case 'While':
      return [whileLoop(context, loop, () => inBody(() => translateBlock(context, loop.body)))];
    case 'DoWhile': {
      const body = inBody(() => translateBlock(context, loop.body));
      return [{ kind: 'DoWhile', body, condition: translateCondition(context, loop.condition) }];
    }
    case 'For': {
      const counting = countingLoop(context.analysis, loop);
      if (!counting) return translateGeneralFor(context, loop, inBody);
      const { companions } = counting;
      const locals = companions
        ? translateLocal(context, companions, () => [{ ...loop, init: [] }])
        : [];
      return [...locals, translateRange(context, loop, counting, inBody)];
    }
  }
}

/** A condition that assigns moves into the body: `while (true) { x = next(); if (x == null) break; … }` */
function whileLoop(
  context: Context,
  loop: J.While | J.For,
  translateInside: () => K.Block,
): K.While {
  const { condition } = loop;
  if (!condition || (isEndless(loop) && condition.kind !== 'Literal')) {
    return { kind: 'While', condition: build.booleanLiteral(true), body: translateInside() };
  }
  return context.inScope(() => {
    const steps = withPrelude(context, () => {
      hoistLeading(context, condition);
      return [translateCondition(context, condition)];
    });
    const test = steps.pop() as K.Expr;
    const body = translateInside();
    if (steps.length === 0) return { kind: 'While', condition: test, body };
    body.statements.unshift(...steps, build.ifElse(negation(test, condition), { kind: 'Break' }));
    return { kind: 'While', condition: build.booleanLiteral(true), body };
  });
}

const OPPOSITES: Partial<Record<K.BinaryOperator, K.BinaryOperator>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

/** Without NaN, `!(a > b)` is `a <= b`. */
function negation(test: K.Expr, source: J.Expr): K.Expr {
  const operator =
    test.kind === 'Binary' && source.kind === 'Binary' ? OPPOSITES[test.operator] : undefined;
  const isIntegral =
    source.kind === 'Binary' &&
    [source.left, source.right].every(({ type }) => unboxed(type) && !isFloating(unboxed(type)));
  return operator && isIntegral && test.kind === 'Binary' ? { ...test, operator } : build.not(test);
}

function translateGeneralFor(context: Context, loop: J.For, inBody: BodyTranslator): K.Statement[] {
  const init = loop.init.flatMap((each) =>
    each.kind === 'LocalDecl'
      ? translateLocal(context, each, () => [{ ...loop, init: [] }])
      : translateStatements(context, [each]),
  );
  const update = (): K.Statement[] => translateStatements(context, loop.update);
  const reachesEnd = allComplete([loop.body]);
  const body = (): K.Block => {
    if (loop.update.length > 0 && needsSingleUpdate(loop))
      return inBody(() => bodyThenUpdate(context, loop, update));
    return inBody(
      () =>
        context.inScope(() => {
          const block = translateBlock(context, loop.body);
          // The update is in the body's scope now, so a field that it names may be hidden.
          for (const each of block.statements)
            if (each.kind === 'Property') context.at.scope.names.add(each.name);
          if (reachesEnd) block.statements.push(...update());
          return block;
        }),
      update,
    );
  };
  return [...init, whileLoop(context, loop, body)];
}

/** A copy of the update before a `continue` would run before a `finally`, or inside a `try`. */
function needsSingleUpdate(loop: J.For): boolean {
  if (!hasJump(loop, 'Continue')) return false;
  const continues = new Set<J.Node>(jumpsTo(loop).filter(({ kind }) => kind === 'Continue'));
  const isSimple = loop.update.every(({ expr }) => expr.kind === 'Increment');
  return containsNode(
    loop.body,
    (node) =>
      node.kind === 'Try' &&
      (!isSimple || node.finalizer !== undefined || node.resources.length > 0) &&
      containsNode(node, (inner) => continues.has(inner)),
  );
}

function bodyThenUpdate(context: Context, loop: J.For, update: () => K.Statement[]): K.Block {
  return context.withLabel('body', (label) => {
    const outer = context.jumps.get(loop);
    if (outer)
      context.jumps.set(loop, { ...outer, continue: () => [build.returnExpr(undefined, label)] });
    const { statements } = translateBlock(context, loop.body);
    const isExit = (node: K.Node): boolean => node.kind === 'Return' && node.label === label;
    dropFinalExits(statements, isExit, true);
    if (!statements.some((each) => containsKotlin(each, isExit)))
      return build.block([...statements, ...update()]);
    return build.block([
      libraryCall(context, 'kotlin.run', [], { ...build.lambda([], statements), label }),
      ...update(),
    ]);
  });
}

function rangeInfix(left: K.Expr, name: string, right: K.Expr): K.Expr {
  return {
    ...build.infix(left, name, right),
    symbol: build.librarySymbol('function', `kotlin.ranges.${name}`),
  };
}

function translateRange(
  context: Context,
  loop: J.For,
  { variable, start, operator, limit, step, guard }: CountingLoop,
  inBody: BodyTranslator,
): K.Statement {
  const type = unboxed(variable.type);
  const first = translatePrimitive(context, start, type);
  const bound = translatePrimitive(context, limit, type);
  let range: K.Expr;
  if (operator === '<') range = rangeInfix(first, 'until', bound);
  else if (operator === '<=') range = build.binary(first, '..', bound);
  else range = rangeInfix(first, 'downTo', operator === '>=' ? bound : successor(bound, limit));
  if (Math.abs(step) !== 1) range = rangeInfix(range, 'step', build.intLiteral(Math.abs(step)));
  return context.inScope(() => {
    const symbol = context.declare(variable);
    const exit =
      guard && build.ifElse(negation(translateCondition(context, guard), guard), { kind: 'Break' });
    const body = inBody(() =>
      exit ? translateBlock(context, loop.body, () => [exit]) : translateBody(context, loop.body),
    );
    return {
      kind: 'For',
      variable: build.parameter(symbol.name, undefined, symbol),
      iterable: range,
      body,
    };
  });
}

function successor(bound: K.Expr, limit: J.Expr): K.Expr {
  const isLiteral = bound.kind === 'Literal' || bound.kind === 'Prefix';
  if (isLiteral && typeof limit.constant === 'number' && unboxed(limit.type) === 'int')
    return build.intLiteral(limit.constant + 1);
  return build.binary(bound, '+', build.intLiteral(1));
}

function translateForEach(context: Context, loop: J.ForEach, inBody: BodyTranslator): K.Statement {
  const iterable = translateReceiver(context, loop.iterable);
  const { symbol: variable } = loop.variable;
  return context.inScope(() => {
    if (!variable) throw new Error('A loop variable has no symbol.');
    const isCopied = variable.name !== '_' && context.inference.copies.has(variable);
    // Kotlin has no unnamed loop variable.
    const symbol =
      isCopied || variable.name === '_' ? context.temporary('element') : context.declare(variable);
    context.locals.set(variable, symbol);
    const body = inBody(() =>
      isCopied
        ? translateBlock(context, loop.body, () => parameterCopies(context, [variable]))
        : translateBody(context, loop.body),
    );
    return {
      kind: 'For',
      variable: carry(loop.variable, build.parameter(symbol.name, undefined, symbol)),
      iterable,
      body,
    };
  });
}
