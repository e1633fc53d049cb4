// Statements and blocks.
import type * as J from '../../../java/ast.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { containsNode } from '../../../kotlin/walk.js';
import { SourceError } from '../../../text/diagnostic.js';
import { hasJump } from '../../program/completion.js';
import { methodName, nullTested, statementsOf } from '../../program/java-types.js';
import { guardedAgainstNull } from '../../analysis/nulls/required-parameters.js';
import { looseResult } from '../calls/null-placeholders.js';
import { rawResult } from '../declarations/raw-fields.js';
import { translateUpdate } from '../expressions/assignments.js';
import { isCheckedParameter, isProvenNonNull } from '../calls/calls.js';
import { kotlinClassLiteral } from '../expressions/casts.js';
import { translateClass } from '../declarations/classes.js';
import {
  asDeclared,
  noteAssumption,
  translateCondition,
  translateReceiver,
  translateTyped,
} from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { dropFinalExits } from './exits.js';
import { translateBranch, translateExpr } from '../expressions/expressions.js';
import { hoistLeading, withPrelude } from './hoisting.js';
import { translateSetterCall } from '../calls/kotlin-members.js';
import { translateLocal } from './locals.js';
import { translateLoop } from './loops.js';
import { translateSwitch } from './switches.js';
import { carry, carryDangling, carryOnto } from '../trivia.js';
import { translateTry } from './try.js';
import { libraryCall, libraryProperty } from '../types/types.js';

/** Translates into the current Kotlin scope. */
export function translateStatements(
  context: Context,
  statements: readonly J.Statement[],
): K.Statement[] {
  return statements.flatMap((statement, index) =>
    translateStatement(context, statement, () => statements.slice(index + 1)),
  );
}

/** The body of a branch or a loop, always in braces unless Java had none and one statement does. */
export function translateBody(context: Context, body: J.Statement): K.Body {
  const block = translateBlock(context, body);
  const [only, ...others] = block.statements;
  const isSimple = only && others.length === 0 && !only.leading && isOneLine(only);
  return body.kind !== 'Block' && isSimple ? only : block;
}

function isOneLine({ kind }: K.Statement): boolean {
  return !['If', 'When', 'For', 'While', 'DoWhile', 'Try', 'Property', 'Class'].includes(kind);
}

export function translateBlock(
  context: Context,
  body: J.Statement,
  before?: () => K.Statement[],
): K.Block {
  const block = context.inScope(() =>
    build.block([...(before?.() ?? []), ...translateStatements(context, statementsOf(body))]),
  );
  return body.kind === 'Block' ? carryDangling(body, carry(body, block)) : block;
}

/** `following` gives the rest of its scope, which decides between `val` and `var`. */
function translateStatement(
  context: Context,
  statement: J.Statement,
  following: () => readonly J.Statement[],
): K.Statement[] {
  context.offset = statement.start;
  return carryOnto(
    statement,
    withPrelude(context, () => translate(context, statement, following)),
  );
}

function translate(
  context: Context,
  statement: J.Statement,
  following: () => readonly J.Statement[],
): K.Statement[] {
  switch (statement.kind) {
    case 'Block': {
      const { statements, dangling } = translateBlock(context, statement);
      const declares = statements.some(({ kind }) => kind === 'Property' || kind === 'Class');
      return declares
        ? [libraryCall(context, 'kotlin.run', [], { ...build.lambda([], statements), dangling })]
        : statements;
    }
    case 'LocalDecl':
      return translateLocal(context, statement, following);
    case 'ClassDecl':
      return statement.symbol && !context.analysis.homes.isMoved(statement.symbol)
        ? [translateClass(context, statement.symbol)]
        : [];
    case 'ExprStatement':
      return translateEffect(context, statement.expr);
    case 'ConstructorCall':
      throw new SourceError(
        'Kotlin allows no statement before this(…) or super(…).',
        statement.start,
        'Move the statements into a static method that computes the arguments.',
      );
    case 'If':
      return translateIf(context, statement);
    case 'While':
    case 'DoWhile':
    case 'For':
    case 'ForEach':
      return context.analysis.arrays.isAbsorbed(statement)
        ? []
        : translateLoop(context, statement, undefined);
    case 'Switch':
      return translateSwitch(context, statement);
    case 'Break':
    case 'Continue': {
      const target = context.jumps.get(statement.target);
      const jump = statement.kind === 'Break' ? target?.break : target?.continue;
      if (!jump)
        throw new SourceError(
          `This ${statement.kind.toLowerCase()} has no target.`,
          statement.start,
        );
      return jump();
    }
    case 'Yield':
      hoistLeading(context, statement.value);
      return [
        build.returnExpr(
          translateBranch(context, statement.target, statement.value),
          context.yields.get(statement.target),
        ),
      ];
    case 'Return':
      return [translateReturn(context, statement)];
    case 'Throw':
      return [build.throwExpr(translateReceiver(context, statement.value))];
    case 'Try':
      return translateTry(context, statement);
    case 'Synchronized': {
      const lock = translateReceiver(context, statement.lock);
      const { statements, dangling } = translateBlock(context, statement.body);
      return [
        libraryCall(context, 'kotlin.synchronized', [lock], {
          ...build.lambda([], statements),
          dangling,
        }),
      ];
    }
    case 'Labeled':
      return translateLabeled(context, statement);
    case 'Assert':
      return [translateAssert(context, statement)];
    case 'Empty':
      return [];
  }
}

/** An expression whose value is not used. */
export function translateEffect(context: Context, expr: J.Expr): K.Statement[] {
  if (expr.kind === 'Assign' || expr.kind === 'Increment') {
    if (expr.kind === 'Assign' && !expr.operator && expr.target.kind !== 'ArrayAccess')
      hoistLeading(context, expr.value);
    return carryOnto(expr, translateUpdate(context, expr));
  }
  // It does nothing, and Kotlin's `Any` does not have it.
  if (
    expr.kind === 'Call' &&
    expr.receiver?.kind === 'Super' &&
    expr.resolved &&
    methodName(expr.resolved.method) === 'java.lang.Object.finalize'
  )
    return [];
  hoistLeading(context, expr);
  const assignment = expr.kind === 'Call' && translateSetterCall(context, expr);
  if (assignment) return carryOnto(expr, [assignment]);
  const node = translateExpr(context, expr);
  const isCheck =
    expr.kind === 'Call' &&
    expr.resolved !== undefined &&
    methodName(expr.resolved.method) === 'java.util.Objects.requireNonNull';
  if (isCheck && (node.kind === 'Name' || node.kind === 'This')) return [];
  if (isCheck && node.kind === 'Binary' && node.right.kind === 'Throw') {
    return [build.ifElse(build.binary(node.left, '==', build.nullLiteral()), node.right)];
  }
  return [node];
}

function translateReturn(context: Context, { value }: J.Return): K.Statement {
  const label = context.at.returnLabel;
  if (!value) return build.returnExpr(undefined, label);
  hoistLeading(context, value);
  const special = label ? undefined : (looseResult(context, value) ?? rawResult(context, value));
  if (special) return build.returnExpr(special);
  return build.returnExpr(
    label
      ? translateBranch(context, undefined, value)
      : asDeclared(context, value, translateTyped(context, value)),
    label,
  );
}

function translateIf(context: Context, statement: J.If): K.Statement[] {
  const guarded = guardedAgainstNull(statement);
  if (guarded && isCheckedParameter(context, guarded)) return [];
  hoistLeading(context, statement.condition);
  const condition = translateCondition(context, statement.condition);
  const then = translateBody(context, statement.then);
  const node = build.ifElse(condition, then);
  if (statement.otherwise?.kind === 'If') {
    const { statements } = translateBlock(context, statement.otherwise);
    const [only, ...others] = statements;
    node.otherwise = only?.kind === 'If' && others.length === 0 ? only : build.block(statements);
  } else if (statement.otherwise) {
    node.otherwise = translateBody(context, statement.otherwise);
  }
  // Either every branch has braces, or none.
  if (node.otherwise && node.then.kind !== 'Block') node.then = build.block([node.then]);
  if (node.otherwise && node.otherwise.kind !== 'Block' && node.otherwise.kind !== 'If')
    node.otherwise = build.block([node.otherwise]);
  return [node];
}

function translateLabeled(context: Context, { label, body }: J.Labeled): K.Statement[] {
  switch (body.kind) {
    case 'While':
    case 'DoWhile':
    case 'For':
    case 'ForEach':
      return carryOnto(body, translateLoop(context, body, label));
    case 'Switch':
      return carryOnto(body, translateSwitch(context, body));
    default:
      if (!hasJump(body, 'Break')) return translateStatements(context, [body]);
      return breakable(context, body, label, (exit) => {
        const { statements } = translateBlock(context, body);
        dropFinalExits(statements, exit, true);
        return statements;
      });
  }
}

/** Lets `break` leave statements that are no loop, with `run label@{ … }` if it comes to that. */
export function breakable(
  context: Context,
  target: J.Statement,
  name: string,
  translateInside: (isExit: (node: K.Node) => boolean) => K.Statement[],
): K.Statement[] {
  return context.withLabel(name, (label) => {
    const isExit = (node: K.Node): boolean => node.kind === 'Return' && node.label === label;
    context.jumps.set(target, { break: () => [build.returnExpr(undefined, label)] });
    const statements = translateInside(isExit);
    const needsLabel = statements.some((statement) => containsNode(statement, isExit));
    if (!needsLabel && !statements.some(({ kind }) => kind === 'Property')) return statements;
    return [
      libraryCall(context, 'kotlin.run', [], {
        ...build.lambda([], statements),
        label: needsLabel ? label : undefined,
      }),
    ];
  });
}

/** Kotlin's `assert` evaluates its condition even when assertions are off. */
function translateAssert(context: Context, { condition, message, start }: J.Assert): K.Statement {
  noteAssumption(context, nullTested(condition) ?? condition);
  const test = translateCondition(context, condition);
  const describe = message && build.lambda([], [translateReceiverOrText(context, message)]);
  const assertion = libraryCall(context, 'kotlin.assert', [test], describe);
  const [top] = context.unit.types;
  if (context.analysis.effects.isPure(condition) || !top?.symbol) return assertion;
  const javaClass = libraryProperty(
    kotlinClassLiteral(context, top.symbol.thisType, start),
    'kotlin.jvm.java',
  );
  return build.ifElse(build.methodCall(javaClass, 'desiredAssertionStatus'), assertion);
}

function translateReceiverOrText(context: Context, message: J.Expr): K.Expr {
  const node = translateExpr(context, message);
  return isProvenNonNull(context, message) ? node : build.string(node);
}
