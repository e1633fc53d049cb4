// An expression of type `Optional<T>` as one of type `T?`.
import type * as K from '../../../kotlin/ast.js';
import { binary, notNull, nullLiteral } from '../../../kotlin/build.js';
import { containsNode, isExpr } from '../../../kotlin/walk.js';
import {
  className,
  type Facts,
  isTypeParameter,
  unparenthesized,
  withNullability,
} from '../../engine/index.js';
import {
  asAction,
  exitsOf,
  lambdaIn,
  passedTo,
  qualifiedNameOf,
  soleValue,
  subjectOf,
} from '../../code/actions.js';
import { mentions, refersTo } from '../../code/bodies.js';
import { asMethodCall, extensionCall, type MethodCall } from '../../code/calls.js';
import { chainOf } from '../../code/null-tests.js';
import { contentOf, isOptional, orNull } from '../../code/optionals.js';
import { safeChain } from '../../nulls/safe-chain.js';

export interface NullableForm {
  readonly value: K.Expr;
  /** It is only `getOrNull()` after what was there. */
  readonly isOpaque: boolean;
}

export function nullableForm(outer: K.Expr, facts: Facts): NullableForm {
  const optional = unparenthesized(outer);
  const value =
    optional.kind === 'Call'
      ? (fromFactory(optional, facts) ?? fromLink(optional, facts))
      : undefined;
  return { value: value ?? orNull(optional, facts), isOpaque: !value };
}

/** `getOrNull` takes only an `Optional` of a non-null type, which a library's `Optional<T>` may not be. */
export function canUnwrap(value: K.Expr, facts: Facts): boolean {
  return !containsNode(value, (node) => {
    const optional = facts.parent(node) ? undefined : asMethodCall(node, 'getOrNull')?.receiver;
    const type = optional && facts.typeOf(optional);
    const held = type?.kind === 'NamedType' ? type.args[0]?.typeRef : undefined;
    if (!optional || !held) return false;
    // The `Optional` that a stream ends in has the stream's own type argument.
    const source = asMethodCall(optional)?.receiver;
    const stream = source && facts.typeOf(source);
    const isOfNullables =
      stream?.kind === 'NamedType' &&
      className(stream) === 'java.util.stream.Stream' &&
      stream.args[0]?.typeRef?.nullable === true;
    if (isOfNullables) return true;
    if (
      facts.symbolOf(optional)?.origin === 'java' &&
      (held.kind === 'IntersectionType' || isTypeParameter(held))
    )
      return true;
    return isTypeParameter(held)
      ? !facts.isNonNullType(withNullability(held, false))
      : held.nullable;
  });
}

function fromFactory(call: K.Call, facts: Facts): K.Expr | undefined {
  const value = call.args[0]?.value;
  switch (qualifiedNameOf(call, facts)) {
    case 'java.util.Optional.empty':
      return nullLiteral();
    case 'java.util.Optional.ofNullable':
      return value;
    case 'java.util.Optional.of':
      return value && (facts.isNonNull(value) || isFromJdk(value, facts) ? value : notNull(value));
    case 'org.springframework.data.repository.CrudRepository.findById': {
      const receiver = asMethodCall(call)?.receiver;
      const parts = { args: call.args, type: contentOf(facts.typeOf(call)) };
      const name = 'org.springframework.data.repository.findByIdOrNull';
      return receiver && value && facts.isNonNull(value)
        ? extensionCall(receiver, name, parts)
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The JDK documents its nulls, and the type says so where there may be one. */
function isFromJdk(value: K.Expr, facts: Facts): boolean {
  return (
    /^java\.(time|math|lang)\./.test(qualifiedNameOf(value, facts)) &&
    facts.typeOf(value)?.nullable === false
  );
}

function fromLink(call: K.Call, facts: Facts): K.Expr | undefined {
  const link = asMethodCall(call);
  if (!link || !/^(map|flatMap|filter|or)$/.test(link.name) || !isOptional(link.receiver, facts))
    return undefined;
  const subject = nullableForm(link.receiver, facts).value;
  const type = contentOf(facts.typeOf(call));
  if (link.name === 'or') {
    const other = soleValue(lambdaIn(link.args[0], facts));
    return other && { ...binary(subject, '?:', nullableForm(other, facts).value), type };
  }
  const action = asAction(link.args[0], facts);
  if (!action) return undefined;
  if (link.name === 'filter') return safeScope('takeIf', subject, action, link, type, facts);
  if (link.name === 'map') return safeLet(subject, action, link, type, facts);
  const last = action.statements.at(-1);
  if (!last || !isExpr(last) || exitsOf(action, facts).length > 0) return undefined;
  const statements = [...action.statements.slice(0, -1), nullableForm(last, facts).value];
  return safeLet(subject, { ...action, statements }, link, type, facts);
}

/** `subject?.name { … }` */
export function safeScope(
  name: string,
  subject: K.Expr,
  action: K.Lambda,
  { access }: MethodCall,
  type: K.Type | undefined,
  facts: Facts,
): K.Expr | undefined {
  const lambda = passedTo(name, action, facts);
  if (!lambda) return undefined;
  const call = extensionCall(subject, `kotlin.${name}`, { lambda, type });
  return {
    ...call,
    callee: { ...(call.callee as K.MemberAccess), isSafe: true, onNewLine: access.onNewLine },
  };
}

/** `subject?.let { … }`, or `subject?.member` where the lambda only uses a member. */
export function safeLet(
  subject: K.Expr,
  action: K.Lambda,
  link: MethodCall,
  type: K.Type | undefined,
  facts: Facts,
): K.Expr | undefined {
  const value = soleValue(action);
  const parameter = subjectOf(action);
  const head = value && chainOf(value).head;
  const isOnlyUse = head && refersTo(head, parameter) && facts.usesOf(parameter).length === 1;
  const chain =
    value && isOnlyUse && facts.parent(value) ? safeChain(value, head, facts, subject) : undefined;
  if (!chain || mentions(chain, parameter))
    return safeScope('let', subject, action, link, type, facts);
  const own = chain.type ?? type;
  return { ...chain, type: own && withNullability(own, true) };
}
