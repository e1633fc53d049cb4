// Java's tests and checks for null, on values whose Kotlin type already rules it out.
import type * as K from '../../../kotlin/ast.js';
import { annotation, libraryType, string } from '../../../kotlin/build.js';
import { libraryCallName } from '../../../kotlin/flow/contracts.js';
import {
  isSubclass,
  remove,
  replace,
  replaceRun,
  soleStatement,
  statementsOf,
  update,
  type Edit,
  type Facts,
} from '../../engine/index.js';
import { hasComments } from '../../code/locals.js';
import { finalCallee } from '../null-answers.js';
import { nullTestOf } from '../../code/null-tests.js';
import { isAnnotated } from '../../../kotlin/annotations.js';

function isDeclaredNonNull(value: K.Expr, facts: Facts): boolean {
  if (value.kind === 'This') return true;
  if (value.kind !== 'Name' && value.kind !== 'MemberAccess') return false;
  const declaration = facts.declarationOf(value.symbol);
  if (declaration?.kind !== 'Property' && declaration?.kind !== 'Parameter') return false;
  const type = declaration.typeRef;
  const isLate = declaration.modifiers.includes('lateinit');
  return type !== undefined && !isLate && facts.isNonNullType(type) && facts.isPure(value);
}

/** Takes `x == null` or `x != null` out of the condition or the `if` that it decides. */
export function dropNullTest(node: K.Binary, facts: Facts): Edit[] | undefined {
  const test = nullTestOf(node);
  if (!test) return undefined;
  const { subject } = test;
  if (isInDeserialization(node, facts) || isElement(subject))
    return keepGuard(node, subject, facts);
  return isDeclaredNonNull(subject, facts) ? settle(node, !test.isNull, facts) : undefined;
}

function isInDeserialization(node: K.Node, facts: Facts): boolean {
  return /^read(Object|Resolve)$/.test(facts.enclosing(node, 'Function')?.name ?? '');
}

function isElement(value: K.Expr): boolean {
  if (value.kind !== 'MemberAccess') return value.kind === 'Index';
  return /^(key|value)$/.test(value.name) && value.symbol?.origin !== 'project';
}

/** Java can put a null in an array, a map or a deserialized field whatever its type, so the test stays. */
function keepGuard(node: K.Binary, subject: K.Expr, facts: Facts): Edit[] | undefined {
  const type = facts.declaredTypeOf(subject);
  const owner = type && facts.isNonNullType(type) ? facts.enclosing(node, 'Function') : undefined;
  if (!owner || isAnnotated(owner, 'Suppress')) return undefined;
  const suppression = annotation(libraryType('kotlin.Suppress'), [string('SENSELESS_COMPARISON')]);
  return [update(owner, { annotations: [suppression, ...owner.annotations] })];
}

/** `x is T` where `x` is declared a `T`, as in a `contains` that Kotlin has narrowed. */
export function dropTypeTest(node: K.Is, facts: Facts): Edit[] | undefined {
  const { operand, typeRef } = node;
  const declared = isDeclaredNonNull(operand, facts) ? facts.declaredTypeOf(operand) : undefined;
  if (!declared || typeRef.kind !== 'NamedType' || typeRef.args.some((arg) => arg.typeRef))
    return undefined;
  return isSubclass(declared, typeRef) ? settle(node, !node.negated, facts) : undefined;
}

/** `node` always gives `outcome`, and evaluating it has no effect. */
function settle(node: K.Expr, outcome: boolean, facts: Facts): Edit[] | undefined {
  const parent = facts.parent(node);
  if (parent?.kind === 'If' && parent.condition === node) return takeBranch(parent, outcome, facts);
  if (parent?.kind !== 'Binary' || (parent.operator !== '&&' && parent.operator !== '||'))
    return undefined;
  const other = parent.left === node ? parent.right : parent.left;
  if (outcome === (parent.operator === '&&')) return [replace(parent, other)];
  return parent.left === node || facts.isPure(other) ? settle(parent, outcome, facts) : undefined;
}

function takeBranch(node: K.If, outcome: boolean, facts: Facts): Edit[] | undefined {
  const [taken, dead] = outcome ? [node.then, node.otherwise] : [node.otherwise, node.then];
  if (dead && hasComments(dead)) return undefined;
  const parent = facts.parent(node);
  if (parent?.kind === 'If' && parent.otherwise === node) return taken && [replace(node, taken)];
  if (facts.isUsedAsValue(node) || !facts.siblings(node)) {
    const only = soleStatement(taken);
    return only && [replace(node, only)];
  }
  if (!taken) return [remove(node)];
  const statements = statementsOf(taken);
  const next = facts.nextStatement(node);
  // Its locals would join the outer scope, or its exit would strand what follows.
  if (next && (facts.alwaysJumps(taken) || statements.some(({ kind }) => kind === 'Property')))
    return undefined;
  return [replaceRun([node], statements)];
}

/** A call such as `Validate.notNull(x)`, of a function that does nothing unless `x` is null. */
export function isIdleCheck(call: K.Call, facts: Facts): boolean {
  const [subject, ...rest] = call.args;
  if (!subject || call.trailingLambda || !facts.siblings(call)) return false;
  const callee = finalCallee(call, facts);
  if (
    !callee ||
    !onlyRejectsNull(callee) ||
    isInDeserialization(call, facts) ||
    facts.isUsedAsValue(call)
  )
    return false;
  if (
    call.callee.kind === 'MemberAccess' &&
    !call.callee.symbol?.isStatic &&
    !facts.isPure(call.callee.receiver)
  )
    return false;
  return isDeclaredNonNull(subject.value, facts) && rest.every(({ value }) => facts.isPure(value));
}

function onlyRejectsNull({ body, parameters: [parameter] }: K.Function): boolean {
  const [check, result, ...rest] = body?.kind === 'Block' ? body.statements : [];
  const isParameter = (expr: K.Expr | undefined): boolean =>
    expr?.kind === 'Name' && expr.symbol === parameter?.symbol;
  if (rest.length > 0 || (result && (result.kind !== 'Return' || !isParameter(result.value))))
    return false;
  if (check?.kind === 'Call')
    return (
      /^(require|check)NotNull$/.test(libraryCallName(check) ?? '') &&
      isParameter(check.args[0]?.value)
    );
  if (check?.kind !== 'If' || check.otherwise) return false;
  const test = nullTestOf(check.condition);
  return (
    test?.isNull === true &&
    isParameter(test.subject) &&
    soleStatement(check.then)?.kind === 'Throw'
  );
}
