import type * as K from '../../kotlin/ast.js';
import { cloneTree, containsNode } from '../../kotlin/walk.js';
import {
  isSubclass,
  remove,
  replace,
  sameType,
  sameTypeIgnoringNull,
  type Edit,
  type Facts,
  type Rule,
} from '../engine/index.js';
import { Effect, effectBefore, isAlwaysEvaluated } from '../engine/effects/index.js';
import { branchValues } from '../engine/typing/index.js';
import {
  hasComments,
  isPlainLocal,
  needsExpectedType,
  sizeOf,
  type Local,
} from '../code/locals.js';
import { reliesOnType } from '../code/smart-cast-reliance.js';

export const inlineVariable: Rule = {
  id: 'inline-variable',
  summary: 'Replaces a temporary that adds no meaning with its value.',
  unsafeWhen: 'the order of side effects would change',
  phase: 'statements',
  examples: [
    {
      before: `fun shout(text: String): String {
    val result = text.uppercase()
    return result
}`,
      after: `fun shout(text: String): String {
    return text.uppercase()
}`,
    },
  ],
  visitors: {
    Property(node, { facts, mode, report }) {
      const value = node.initializer;
      if (!value || node.binding !== 'val' || !isPlainLocal(node, facts)) return;
      const isConverting = mode === 'convert';
      const fix =
        inlineOnlyUse(node, value, isConverting, facts) ??
        (isConverting ? inlineAlias(node, value, facts) : undefined);
      if (fix) report({ node, message: `\`${node.name}\` adds nothing to its value.`, fix });
    },
  },
};

function inlineOnlyUse(
  local: Local,
  value: K.Expr,
  isConverting: boolean,
  facts: Facts,
): Edit[] | undefined {
  const [use, ...others] = facts.usesOf(local.symbol);
  const next = facts.nextStatement(local);
  const parent = use && facts.parent(use);
  if (!use || !parent || !next || others.length > 0) return undefined;
  // An author who names a long computation is explaining it.
  if (!isConverting && (sizeOf(value) > 24 || /^(If|When|Try)$/.test(value.kind))) return undefined;
  if (!isConverting && checksForNull(local, value, next, facts)) return undefined;
  const fix = [remove(local), replace(use, value)];

  // As the value of a lambda or a branch, it may meet another expected type than its own.
  if (use === next && !facts.nextStatement(next)) {
    const isSettled = keepsType(local, value, facts) || hasOneType(local, value, facts);
    return isSettled && value.kind !== 'Lambda' && facts.isUsedAsValue(use) ? fix : undefined;
  }
  if (parent === next && next.kind === 'Throw')
    return keepsType(local, value, facts) ? fix : undefined;
  if (parent === next && next.kind === 'Return') {
    const owner = facts.enclosing(next, 'Function', 'Accessor', 'Lambda');
    const expected = owner?.kind === 'Function' && !next.label ? owner.returnType : undefined;
    const isExpected = expected && local.typeRef && sameTypeIgnoringNull(expected, local.typeRef);
    return isExpected || !needsExpectedType(value, facts) || (!local.typeRef && !isNumber(value))
      ? fix
      : undefined;
  }

  if (
    isConverting &&
    parent === next &&
    next.kind === 'Assignment' &&
    next.operator === '=' &&
    next.target.kind === 'Name'
  ) {
    const expected = facts.typeOfSymbol(next.target.symbol);
    const isBranching = /^(If|When|Try)$/.test(value.kind);
    if (isBranching && expected && local.typeRef && sameType(expected, local.typeRef)) return fix;
  }

  // Java needed the variable to test it; `?.`, `?:` and `when` do not.
  const isTested =
    (parent.kind === 'MemberAccess' && parent.isSafe) ||
    (parent.kind === 'Binary' && parent.operator === '?:' && parent.left === use) ||
    // The variable's type may be all that checks a Java value for null.
    (parent.kind === 'When' && facts.nullability(value) === facts.nullability(use as K.Expr));
  if (isConverting && !isTested) return isEcho(local, value, use, next, facts) ? fix : undefined;
  if (!isConverting || sizeOf(value) > 12 || !keepsType(local, value, facts)) return undefined;
  const isFirst =
    isAlwaysEvaluated(use, next, facts) && effectBefore(use, next, facts) === Effect.None;
  return isFirst ? fix : undefined;
}

/** Kotlin checks a Java value against the written type, and nothing after the variable would. */
function checksForNull(
  { typeRef }: Local,
  value: K.Expr,
  next: K.Statement,
  facts: Facts,
): boolean {
  if (!typeRef || typeRef.nullable || facts.isNonNull(value) || next.kind === 'Throw') return false;
  const owner =
    next.kind === 'Return' && !next.label
      ? facts.enclosing(next, 'Function', 'Accessor')
      : undefined;
  return owner?.returnType?.nullable !== false;
}

/** Nodes in a value and the statement that it joins, which still make one easy line. */
const MAX_JOINED_SIZE = 20;
const EMPTY_NAME = /^([a-z]|res|result|ret|te?mp|sz|len|\w+Len(gth)?)$/;

/** Its name says only what its value already does, as in `val data = reader.consumeData()`. */
function isEcho(
  local: Local,
  value: K.Expr,
  use: K.Node,
  next: K.Statement,
  facts: Facts,
): boolean {
  const source = value.kind === 'Call' ? value.callee : value;
  if (source.kind !== 'MemberAccess' && source.kind !== 'Name') return false;
  const isAlias = value.kind === 'Name';
  // A copy of a property is a snapshot, and a copy under a smart cast has a type of its own.
  if (
    isAlias &&
    (source.symbol?.kind !== 'local' || facts.typeOf(value) !== facts.declaredTypeOf(value))
  )
    return false;
  if (
    !isAlias &&
    !EMPTY_NAME.test(local.name) &&
    !source.name.toLowerCase().includes(local.name.toLowerCase())
  )
    return false;
  const line = next.kind === 'For' ? next.iterable : next.kind === 'If' ? next.condition : next;
  if (sizeOf(value) + sizeOf(line) > MAX_JOINED_SIZE || hasComments(local) || next.leading?.length)
    return false;
  if (containsNode(value, ({ kind }) => kind === 'Lambda' || kind === 'ObjectExpression'))
    return false;
  if (
    facts.parent(use)?.kind === 'StringTemplate' ||
    facts.parent(use)?.kind === 'CallableReference'
  )
    return false;
  if (!keepsType(local, value, facts) || needsExpectedType(value, facts)) return false;
  if (!isAlwaysEvaluated(use, next, facts)) return false;
  const passed = effectBefore(use, next, facts);
  return passed === Effect.None || (passed === Effect.Reads && facts.isEffectFree(value));
}

/** Every branch of it has the very type of the variable. */
function hasOneType(local: Local, value: K.Expr, facts: Facts): boolean {
  if (value.kind !== 'If' && value.kind !== 'When') return false;
  return branchValues(value).every(
    (each) => each && (keepsType(local, each, facts) || hasOneType(local, each, facts)),
  );
}

function isNumber(value: K.Expr): boolean {
  return value.kind === 'Literal' || (value.kind === 'Prefix' && value.operand.kind === 'Literal');
}

function keepsType(local: Local, value: K.Expr, facts: Facts): boolean {
  if (!local.typeRef) return true;
  const type = facts.typeOf(value);
  return !!type && sameTypeIgnoringNull(type, local.typeRef) && !needsExpectedType(value, facts);
}

/** `val text: String = value` after `value is String`: Java's name for what Kotlin smart casts. */
function inlineAlias(local: Local, value: K.Expr, facts: Facts): Edit[] | undefined {
  const { typeRef } = local;
  if (value.kind !== 'Name' || !typeRef || !reliesOnType.has(value)) return undefined;
  if (value.symbol?.kind === 'property' || facts.writesOf(value.symbol).length > 0)
    return undefined;
  const [type, declared] = [facts.typeOf(value), facts.declaredTypeOf(value)];
  if (!type || !declared || !sameType(type, typeRef) || facts.smartCastsOf(value).length > 1)
    return undefined;
  if (!isSubclass(typeRef, declared)) return undefined;
  const scope = facts.parent(local);
  const isHidden = (node: K.Node): boolean =>
    (node.kind === 'Class' || node.kind === 'Lambda') && node !== scope
      ? value.name === 'it' || node.kind === 'Class'
      : (node.kind === 'Property' || node.kind === 'Parameter') && node.name === value.name;
  if (!scope || containsNode(scope, isHidden)) return undefined;
  const edits = facts.usesOf(local.symbol).map((use) => {
    const copy = cloneTree(value);
    reliesOnType.set(copy, typeRef);
    return replace(use, copy);
  });
  return [remove(local), ...edits];
}
