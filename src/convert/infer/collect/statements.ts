// Carries the facts about null through statements.
import type * as J from '../../../java/ast.js';
import type { VariableSymbol } from '../../../java/model/symbols.js';
import { isExpr, isPattern } from '../../../java/walk.js';
import { isExhaustive } from '../../program/completion.js';
import { assignedness } from '../../program/definite-assignment.js';
import {
  classOf,
  isNullLiteral,
  lacksTypeArguments,
  nullTested,
  statementsOf,
  variableOf,
} from '../../program/java-types.js';
import { isNullMarked } from '../../analysis/nulls/null-marking.js';
import type { Body } from './body.js';
import { collectArguments } from './calls.js';
import { collectCondition, collectPattern, noteNullTest } from './conditions.js';
import { collectClass } from './declarations.js';
import { collect, collectInto, collectReceiver } from './expressions.js';
import { enterLoop } from '../nulls/loop-facts.js';
import { forget, learn, type Facts } from '../nulls/null-facts.js';
import { recordReturn } from '../nulls/null-transfer.js';
import { UNKNOWN_SHAPE, primitiveOf, type Shape } from '../shapes/shape.js';

export function collectStatement(body: Body, statement: J.Statement): void {
  run(body, statement);
  if (body.jumps.has(statement)) body.facts = body.join(body.facts, body.jumps.get(statement));
}

function collectStatements(body: Body, statements: readonly J.Statement[], isScope: boolean): void {
  statements.forEach((statement, index) => {
    if (isScope && statement.kind === 'LocalDecl')
      findDeadInitializers(body, statement, statements, index);
    collectStatement(body, statement);
    noteAssertedCall(body, statement, statements[index + 1]);
  });
}

/** `X x = find(); x.use();` dereferences the call as surely as `find().use()`. */
function noteAssertedCall(body: Body, statement: J.Statement, next: J.Statement | undefined): void {
  const { analysis, assertedResults } = body.inference;
  const { symbol, initializer } = localSetBy(statement) ?? {};
  if (!symbol || !next || initializer?.kind !== 'Call' || !initializer.resolved?.method.declaration)
    return;
  if (symbol.type.kind !== 'primitive' && analysis.required.isRequiredBy(next, symbol))
    assertedResults.dereferenced.add(initializer);
}

function localSetBy(
  statement: J.Statement,
): Pick<J.Declarator, 'symbol' | 'initializer'> | undefined {
  if (statement.kind === 'LocalDecl') return statement.declarators.at(-1);
  if (statement.kind !== 'ExprStatement' || statement.expr.kind !== 'Assign') return undefined;
  const symbol = variableOf(statement.expr.target);
  return symbol?.role === 'local' ? { symbol, initializer: statement.expr.value } : undefined;
}

function findDeadInitializers(
  body: Body,
  local: J.LocalDecl,
  block: readonly J.Statement[],
  index: number,
): void {
  const { analysis, deadInitializers } = body.inference;
  for (const declarator of local.declarators) {
    const { symbol, initializer } = declarator;
    if (!symbol || !initializer || !isNullLiteral(initializer)) continue;
    if (analysis.usage.writesOf(symbol).length === 0) continue;
    const later = local.declarators.slice(local.declarators.indexOf(declarator) + 1);
    const { isReadUnset } = assignedness(symbol, [...later, ...block.slice(index + 1)]);
    if (!isReadUnset) deadInitializers.add(declarator);
  }
}

function run(body: Body, statement: J.Statement): void {
  switch (statement.kind) {
    case 'Block':
      return collectStatements(body, statement.statements, true);
    case 'LocalDecl':
      return statement.declarators.forEach((declarator) => collectDeclarator(body, declarator));
    case 'ClassDecl':
      return collectClass(body.inference, statement, body.lastingFacts());
    case 'ExprStatement':
      return void collect(body, statement.expr);
    case 'ConstructorCall': {
      const { shapes, algebra } = body.inference;
      if (statement.outer) collectReceiver(body, statement.outer);
      const owner = statement.resolved?.method.owner;
      return void collectArguments(
        body,
        statement,
        owner && algebra.asSuper(shapes.self(body.owner), owner),
      );
    }
    case 'If': {
      if (statementsOf(statement.then)[0]?.kind === 'Throw')
        body.rejections.add(statement.condition);
      const { whenTrue, whenFalse } = collectCondition(body, statement.condition);
      body.facts = whenTrue;
      collectStatement(body, statement.then);
      const afterThen = body.facts;
      body.facts = whenFalse;
      if (statement.otherwise) collectStatement(body, statement.otherwise);
      body.facts = body.join(afterThen, body.facts);
      return;
    }
    case 'While':
    case 'DoWhile':
    case 'For':
      return collectLoop(body, statement);
    case 'ForEach':
      return collectForEach(body, statement);
    case 'Switch':
      return collectSwitch(body, statement);
    case 'Break':
      return jump(body, body.jumps, statement.target);
    case 'Continue':
      return jump(body, body.continues, statement.target);
    case 'Yield':
      body.yields.get(statement.target)?.(statement.value);
      return jump(body, body.jumps, statement.target);
    case 'Return':
      return collectReturn(body, statement.value);
    case 'Throw':
      collect(body, statement.value);
      body.facts = undefined;
      return;
    case 'Try':
      return collectTry(body, statement);
    case 'Synchronized':
      collectReceiver(body, statement.lock);
      return collectStatement(body, statement.body);
    case 'Labeled':
      return collectStatement(body, statement.body);
    case 'Assert':
      return collectAssert(body, statement);
    case 'Empty':
      return;
  }
}

function jump(
  body: Body,
  pending: Map<J.Node | undefined, Facts>,
  target: J.Node | undefined,
): void {
  pending.set(target, body.join(pending.get(target), body.facts));
  body.facts = undefined;
}

export function collectReturn(body: Body, value: J.Expr | undefined): void {
  if (value) {
    const { result, method, inference } = body;
    const returned = collect(body, value, result);
    if (result) {
      body.give(
        value,
        returned,
        result,
        false,
        method && inference.assertedResults.noteReturn(method, value),
      );
      body.shareSuspicion(returned, result);
    }
    recordReturn(body, value);
  }
  body.returned = body.join(body.returned, body.facts);
  body.facts = undefined;
}

function collectAssert(body: Body, statement: J.Assert): void {
  const before = body.facts;
  const { whenTrue, whenFalse } = collectCondition(body, statement.condition);
  body.facts = whenFalse;
  if (statement.message) collect(body, statement.message);
  // Assertions may be off, but in null-marked code they are how an author overrules the checker.
  const isTrusted = isNullMarked(body.inference.analysis, body.owner);
  const subject = nullTested(statement.condition);
  if (isTrusted && subject) body.inference.assumptions.set(subject, 'it is asserted to be');
  body.facts = isTrusted && subject ? (whenTrue ?? before) : before;
}

export function collectDeclarator(body: Body, declarator: J.Declarator): void {
  const { inference } = body;
  const { symbol, initializer } = declarator;
  if (!symbol) return;
  body.facts = forget(body.facts, (each) => each === symbol);
  if (!initializer || inference.deadInitializers.has(declarator)) return;
  const shape = inference.shapes.variable(symbol);
  const value = collectInto(body, initializer, shape);
  if (shape.kind === 'primitive') return;
  const { isNull, doubt } = body.afterStoring(value, shape, symbol);
  body.facts = learn(body.facts, inference.paths.ofVariable(symbol), isNull, { doubt });
}

/** Kotlin's parameters are read-only, so one that is assigned gets a copy with a shape of its own. */
export function enterParameter(body: Body, symbol: VariableSymbol, alwaysCopy = false): void {
  const { shapes, constraints, copies, paths, analysis } = body.inference;
  if (!alwaysCopy && analysis.usage.writesOf(symbol).length === 0) return;
  const incoming = shapes.variable(symbol);
  const copy = shapes.make(symbol.type, 'free');
  copies.set(symbol, copy);
  constraints.flow(incoming, copy);
  if (copy.kind !== 'primitive')
    body.facts = learn(body.facts, paths.ofVariable(symbol), incoming.nullable);
}

function collectLoop(body: Body, loop: J.While | J.For): void {
  if (loop.kind === 'For') for (const init of loop.init) collectStatement(body, init);
  const repeat = enterLoop(body, loop);
  let exit: Facts;
  const test = (): void => {
    if (!loop.condition) return;
    const { whenTrue, whenFalse } = collectCondition(body, loop.condition);
    [body.facts, exit] = [whenTrue, whenFalse];
  };
  if (loop.kind !== 'DoWhile') test();
  collectStatement(body, loop.body);
  body.facts = body.join(body.facts, body.continues.get(loop));
  if (loop.kind === 'For') for (const update of loop.update) collectStatement(body, update);
  if (loop.kind === 'DoWhile') test();
  repeat();
  body.facts = exit;
}

function collectForEach(body: Body, loop: J.ForEach): void {
  const { shapes, algebra, analysis } = body.inference;
  const source = collectReceiver(body, loop.iterable).shape;
  const iterable = analysis.program.findClass('java.lang.Iterable');
  const held =
    algebra.asArray(source)?.element ?? (iterable && algebra.asSuper(source, iterable)?.args[0]);
  const repeat = enterLoop(body, loop.body);
  const before = body.facts;
  const { symbol } = loop.variable;
  if (symbol) {
    const element = held ? algebra.upper(held) : UNKNOWN_SHAPE;
    if (element.kind !== 'unknown') shapes.declare(symbol, element);
    enterParameter(body, symbol, element.kind !== 'unknown' && !servesAs(element, symbol));
  }
  collectStatement(body, loop.body);
  body.facts = body.join(body.facts, body.continues.get(loop));
  repeat();
  body.facts = before;
}

/** The element can be used wherever the declared variable is, with no conversion. */
function servesAs(element: Shape, variable: VariableSymbol): boolean {
  const { type } = variable;
  if (type.kind !== 'primitive') {
    if (element.kind === 'primitive') return false;
    // A raw variable hides the element's type arguments.
    return !(
      element.kind === 'class' &&
      element.symbol === classOf(type) &&
      lacksTypeArguments(type) &&
      element.args.some(({ kind }) => kind !== 'wildcard')
    );
  }
  return primitiveOf(element) === type.name;
}

export function collectSwitch(body: Body, node: J.Switch | J.SwitchExpr): void {
  const selector = collect(body, node.selector);
  const acceptsNull = node.cases.some(({ labels }) =>
    labels.some((each) => isExpr(each) && isNullLiteral(each)),
  );
  if (acceptsNull) noteNullTest(body, node.selector, selector);
  else body.dereference(node.selector);
  const selected = body.facts;
  let exit = isExhaustive(node) ? undefined : selected;
  body.facts = undefined;
  for (const each of node.cases) {
    body.facts = body.join(body.facts, selected);
    for (const label of each.labels) {
      if (isPattern(label)) collectPattern(body, label, selector.shape, false);
      else collect(body, label);
    }
    if (each.guard) body.facts = collectCondition(body, each.guard).whenTrue;
    collectStatements(body, each.body, false);
    if (each.isArrow) [exit, body.facts] = [body.join(exit, body.facts), undefined];
  }
  body.facts = body.join(body.join(exit, body.facts), body.jumps.get(node));
}

function collectTry(body: Body, statement: J.Try): void {
  const interrupted = body.forgetWrittenIn(statement, body.facts);
  for (const resource of statement.resources) {
    if (resource.kind === 'LocalDecl') collectStatement(body, resource);
    else collect(body, resource);
  }
  collectStatement(body, statement.body);
  let after = body.facts;
  const wasInHandler = body.isInHandler;
  body.isInHandler = true;
  for (const handler of statement.catches) {
    body.facts = interrupted;
    if (handler.parameter.symbol) enterParameter(body, handler.parameter.symbol);
    collectStatement(body, handler.body);
    after = body.join(after, body.facts);
  }
  if (statement.finalizer) {
    body.facts = interrupted;
    collectStatement(body, statement.finalizer);
    after = body.facts && body.forgetWrittenIn(statement.finalizer, after);
    // A jump out of the `try` runs the `finally` on its way.
    for (const pending of [body.jumps, body.continues]) {
      for (const [target, facts] of pending) {
        if (target && target.start < statement.start && target.end >= statement.end)
          pending.set(target, body.forgetWrittenIn(statement.finalizer, facts));
      }
    }
  }
  body.isInHandler = wasInHandler;
  body.facts = after;
}
