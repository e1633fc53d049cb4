import type * as K from '../../../kotlin/ast.js';
import { isOverridable } from '../../../kotlin/flow/stability.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import { mayBeCalledBySuperclass } from '../../classes/construction.js';
import { sinkDeclarations } from './sinking.js';
import { type Edit, type Facts, remove, replace, type Rule, update } from '../../engine/index.js';
import { withNullability } from '../../engine/index.js';
import {
  isPlainLocal,
  type Local,
  mentions,
  staysNonNull,
  valueAssignedTo,
} from '../../code/locals.js';
import { sinkParameterCopy } from './parameter-copy.js';
import { reliesOnNonNull, reliesOnType } from '../../code/smart-cast-reliance.js';

export const joinDeclaration: Rule = {
  id: 'join-declaration',
  summary: 'Joins a declaration with the assignment that gives it its first value.',
  unsafeWhen: 'the order of side effects would change',
  phase: 'flow',
  examples: [
    {
      before: `class Label(text: String) {
    val width: Int

    init {
        width = text.length
    }
}`,
      after: `class Label(text: String) {
    val width: Int = text.length
}`,
    },
  ],
  visitors: {
    Init: sinkDeclarations,
    Property(node, { facts, mode, report }) {
      const fix = isPlainLocal(node, facts)
        ? (joinLocal(node, mode === 'convert', facts) ??
          (mode === 'convert' ? sinkParameterCopy(node, facts) : undefined))
        : joinMember(node, facts);
      const message = `\`${node.name}\` can be declared where it gets its first value.`;
      if (fix) report({ node, message, fix });
    },
  },
};

function joinLocal(local: Local, isConverting: boolean, facts: Facts): Edit[] | undefined {
  if (!local.typeRef || (local.initializer && local.initializer.kind !== 'Literal'))
    return undefined;
  if (facts.writesOf(local.symbol).length === 0) return undefined;
  const assignment = firstAssignment(local, facts);
  const initializer = valueAssignedTo(local.symbol, assignment);
  if (!assignment || !initializer || mentions(initializer, local.symbol)) return undefined;
  // As the last statement of a lambda or a branch, a declaration is not allowed or not used.
  if (!facts.nextStatement(assignment)) return undefined;

  let { typeRef } = local;
  const reads = facts.readsOf(local.symbol);
  const needsSmartCast = (read: K.Node): boolean =>
    read.kind === 'Name' &&
    facts.nullability(read) !== 'nullable' &&
    (!isConverting ||
      facts.isNonNull(initializer) ||
      reliesOnNonNull.has(read) ||
      /^(NotNull|MemberAccess)$/.test(facts.parent(read)?.kind ?? ''));
  // An assignment gives a smart cast and an initializer does not.
  if (facts.nullability(initializer) !== 'nullable' && typeRef.nullable) {
    if (facts.isNonNull(initializer) && staysNonNull(local, facts)) {
      typeRef = withNullability(typeRef, false);
    } else if (reads.some(needsSmartCast)) {
      return undefined;
    }
  }
  if (reads.some((read) => read.kind === 'Name' && usesSubtype(read, local, facts)))
    return undefined;
  const { kind, modifiers, annotations, binding, name, symbol } = local;
  const joined = { kind, modifiers, annotations, binding, name, symbol, typeRef, initializer };
  return [remove(local), replace(assignment, joined)];
}

/** The read may depend on a smart cast to the type of an assigned value. */
function usesSubtype(read: K.Expr, declaration: K.Property, facts: Facts): boolean {
  const casts = facts.smartCastsOf(read);
  if (casts.length === 0 || !declaration.typeRef) return false;
  const declared =
    declaration.typeRef.kind === 'NamedType' ? declaration.typeRef.symbol : undefined;
  const parent = facts.parent(read);
  if (parent?.kind !== 'MemberAccess') return reliesOnType.has(read);
  const { symbol } = parent;
  if (!symbol || !declared) return true;
  const owners = [symbol, ...(symbol.supers ?? [])].map(({ owner }) => owner);
  const isInherited = owners.some(
    (owner) => owner && (owner === declared || declared.supers?.includes(owner)),
  );
  return symbol.origin === 'project' ? !isInherited : reliesOnType.has(read);
}

/** The statement that first mentions it, in the innermost block that holds all of its uses. */
function firstAssignment(local: Local, facts: Facts): K.Statement | undefined {
  const uses = facts.usesOf(local.symbol);
  const scope = facts.parent(local);
  const holders = new Map<K.Node, number>();
  for (const use of uses) {
    for (const ancestor of facts.ancestors(use)) {
      holders.set(ancestor, (holders.get(ancestor) ?? 0) + 1);
      if (ancestor === scope) break;
    }
  }
  for (const [holder, count] of holders) {
    if (count < uses.length || (holder.kind !== 'Block' && holder.kind !== 'Lambda')) continue;
    return holder.statements.find((statement) => holders.has(statement));
  }
  return undefined;
}

function joinMember(node: K.Property, facts: Facts): Edit[] | undefined {
  const { symbol } = node;
  if (!symbol || node.initializer || node.delegate || node.setter?.body) return undefined;
  const owner = facts.parent(node);
  if (
    owner?.kind !== 'Class' ||
    node.modifiers.includes('lateinit') ||
    isOverridable(node, facts)
  ) {
    return undefined;
  }
  const later = owner.members.slice(owner.members.indexOf(node) + 1);
  const init = later.find((member) => member.kind === 'Init');
  const index = init?.body.statements.findIndex((each) => isAssignmentTo(symbol, each)) ?? -1;
  const assignment = init?.body.statements[index];
  if (!init || assignment?.kind !== 'Assignment' || mentions(assignment.value, symbol))
    return undefined;

  // The compiler leaves out an initializer of zero, which would keep what the superclass had it set to.
  const { value } = assignment;
  const isZero =
    value.kind === 'Literal' ||
    (facts.symbolOf(value)?.kind === 'property' && facts.isInvariant(value));
  if (isZero && facts.writesOf(symbol).length > 1 && mayBeCalledBySuperclass(owner, facts))
    return undefined;
  const passed: K.Node[] = [
    ...later.slice(0, later.indexOf(init)).filter(isInitialized),
    ...init.body.statements.slice(0, index),
  ];
  if (!passed.every((each) => canPass(assignment.value, each, symbol, facts))) return undefined;
  const isSmartCast = (read: K.Node): boolean =>
    (read.kind === 'Name' || read.kind === 'MemberAccess') &&
    facts.contains(init, read) &&
    (usesSubtype(read, node, facts) ||
      (!!node.typeRef?.nullable && facts.nullability(read) !== 'nullable'));
  if (facts.readsOf(symbol).some(isSmartCast)) return undefined;
  const emptied = init.body.statements.length === 1 ? init : assignment;
  return [update(node, { initializer: assignment.value }), remove(emptied)];
}

function isAssignmentTo(symbol: KotlinSymbol, statement: K.Statement): boolean {
  if (statement.kind !== 'Assignment' || statement.operator !== '=') return false;
  const { target } = statement;
  const isOwn =
    target.kind === 'Name' || (target.kind === 'MemberAccess' && target.receiver.kind === 'This');
  return isOwn && target.symbol === symbol;
}

function isInitialized(member: K.Member): boolean {
  return (
    member.kind === 'Property' &&
    (member.initializer ?? member.delegate ?? member.backingField) !== undefined
  );
}

/** Whether `value` can be stored in `symbol` before `step` runs, with nothing to tell the difference. */
function canPass(value: K.Expr, step: K.Node, symbol: KotlinSymbol, facts: Facts): boolean {
  const isInert = (expr: K.Expr): boolean =>
    facts.isInvariant(expr) ||
    (expr.kind === 'Call' &&
      expr.args.length === 0 &&
      expr.callee.kind === 'Name' &&
      facts.isPure(expr));
  // A fresh, empty container can be made at any time before it is first named.
  const isUnseen = !mentions(step, symbol) && !touchesInstance(step, facts);
  if (value.kind === 'Call' && isInert(value) && isUnseen && !feeds(step, value)) return true;

  let [stored, other]: [KotlinSymbol | undefined, K.Expr | undefined] = [undefined, undefined];
  if (step.kind === 'Property' && step.symbol?.kind === 'property') {
    [stored, other] = [step.symbol, step.initializer];
  } else if (step.kind === 'Assignment') {
    [stored, other] = [facts.symbolOf(step.target), step.value];
    const target = facts.declarationOf(stored);
    if (!stored || !isAssignmentTo(stored, step)) return false;
    if (target?.kind !== 'Property' || target.setter?.body) return false;
  }
  if (!stored || !other || mentions(value, stored) || mentions(other, symbol)) return false;
  if (touchesInstance(value, facts) || touchesInstance(other, facts)) return false;
  // What an earlier statement asserts, a later one may rely on.
  if (
    step.kind === 'Assignment' &&
    containsNode(other, ({ kind }) => kind === 'NotNull' || kind === 'As')
  ) {
    return false;
  }
  return isInert(value) || isInert(other) || (facts.isEffectFree(value) && facts.isPure(other));
}

/** A `val` has its one value only once the step that stores it has run. */
function feeds(step: K.Node, value: K.Expr): boolean {
  return containsNode(step, (node) => {
    const stored = node.kind === 'Assignment' ? node.target : node.kind === 'Property' && node;
    const symbol = stored && 'symbol' in stored ? stored.symbol : undefined;
    return symbol !== undefined && mentions(value, symbol);
  });
}

/** It hands out `this`, or runs a function or getter that could see a property half way. */
function touchesInstance(code: K.Node, facts: Facts): boolean {
  return containsNode(code, (node) => {
    if (node.kind === 'ObjectExpression' || node.kind === 'Super') return true;
    if (node.kind === 'This') return true;
    if (node.kind !== 'Name') return false;
    const { symbol } = node;
    if (!symbol) return true;
    const declaration = facts.declarationOf(symbol.kind === 'constructor' ? symbol.owner : symbol);
    if (declaration?.kind === 'Class') return declaration.modifiers.includes('inner');
    if (!symbol.owner || symbol.isStatic || symbol.kind === 'constructor') return false;
    return symbol.kind === 'function' || (symbol.kind === 'property' && !facts.isPure(node));
  });
}
