import type * as K from '../../kotlin/ast.js';
import { name, parameter } from '../../kotlin/build.js';
import type { KotlinSymbol } from '../../kotlin/symbols.js';
import { containsNode, walk } from '../../kotlin/walk.js';
import {
  remove,
  replace,
  sameType,
  update,
  type Edit,
  type Facts,
  type Rule,
  type RuleContext,
} from '../engine/index.js';
import { asLocal } from '../code/bodies.js';
import { calleeName, callOf, receiverOfProperty } from '../code/calls.js';
import { familyOf, isUsable } from '../code/type-families.js';
import { isOnlyRead } from '../code/collection-uses.js';
import { isShadowed } from '../code/receivers.js';

const MAX_COMPONENTS = 3;

/** The reads of each component, if the variable has no other use. */
function componentReads(
  variable: K.Parameter,
  names: readonly string[],
  facts: Facts,
): K.MemberAccess[][] | undefined {
  const reads = names.map((): K.MemberAccess[] => []);
  for (const use of facts.usesOf(variable.symbol)) {
    const access = facts.parent(use);
    if (access?.kind !== 'MemberAccess' || access.isSafe || callOf(access, facts)) return undefined;
    const list = reads[names.indexOf(access.name)];
    if (!list || facts.accessOf(access) !== 'read' || use.kind !== 'Name' || !isUsable(use, facts))
      return undefined;
    list.push(access);
  }
  return reads.every((list) => list.length > 0) ? reads : undefined;
}

/** The pattern, and the edits that make the body use it. A local that copies a component names it. */
function destructure(
  scope: K.For | K.Lambda,
  names: readonly string[],
  reads: readonly K.MemberAccess[][],
  facts: Facts,
): { pattern: K.Destructuring; edits: Edit[] } | undefined {
  const entries: K.Parameter[] = [];
  const edits: Edit[] = [];
  for (const [index, accesses] of reads.entries()) {
    const copy = accesses
      .map((access) => asLocal(facts.parent(access)))
      .find(
        (local) => local && facts.writesOf(local.symbol).length === 0 && keepsType(local, facts),
      );
    const symbol: KotlinSymbol = copy?.symbol ?? {
      kind: 'local',
      origin: 'project',
      name: names[index] ?? '',
    };
    const wanted = copy?.name ?? symbol.name;
    if (isTaken(wanted, symbol, scope, facts) || entries.some((entry) => entry.name === wanted))
      return undefined;
    entries.push(parameter(wanted, undefined, symbol));
    if (copy) edits.push(remove(copy));
    for (const access of accesses) {
      if (access !== copy?.initializer)
        edits.push(replace(access, name(wanted, symbol, facts.declaredTypeOf(access))));
    }
    // The entry has no written type, so its uses must carry it.
    for (const use of facts.usesOf(copy?.symbol)) {
      if (use.kind === 'Name') edits.push(update(use, { type: facts.typeOfSymbol(symbol) }));
    }
  }
  return { pattern: { kind: 'Destructuring', entries }, edits };
}

function keepsType(local: K.Property & { initializer: K.Expr }, facts: Facts): boolean {
  const type = facts.declaredTypeOf(local.initializer);
  return type !== undefined && sameType(type, facts.typeOfSymbol(local.symbol) ?? type);
}

function isTaken(wanted: string, own: KotlinSymbol, scope: K.Node, facts: Facts): boolean {
  const isOther = (node: K.Node): boolean =>
    (node.kind === 'Name' || node.kind === 'Property' || node.kind === 'Parameter') &&
    node.name === wanted &&
    node.symbol !== own;
  return containsNode(scope, isOther) || isShadowed(wanted, scope, facts);
}

/** Components are read at the start, so nothing in the body may be able to change them. */
function mayChangeState(body: readonly K.Node[], facts: Facts): boolean {
  let mayChange = false;
  for (const part of body) {
    walk(part, (node) => {
      if (node.kind === 'Assignment') mayChange ||= facts.symbolOf(node.target)?.kind !== 'local';
      if (node.kind === 'Postfix' || node.kind === 'Prefix') mayChange ||= node.operator.length > 1;
      if (node.kind === 'Call') mayChange ||= !facts.isEffectFree(node);
    });
  }
  return mayChange;
}

function checkEntries(loop: K.For, variable: K.Parameter, { facts, report }: RuleContext): void {
  const map = receiverOfProperty(loop.iterable, 'entries') ?? loop.iterable;
  if (familyOf(map, facts) !== 'map') return;
  const names = ['key', 'value'];
  const reads = componentReads(variable, names, facts);
  const touchesMap = (node: K.Node): boolean =>
    node.kind === map.kind && facts.equal(node, map) && !isOnlyRead(node, facts);
  if (!reads || containsNode(loop.body, touchesMap)) return;
  const result = destructure(loop, names, reads, facts);
  if (!result) return;
  const fix = [update(loop, { variable: result.pattern, iterable: map }), ...result.edits];
  report({ node: variable, message: 'Destructure the entry.', fix });
}

function checkDataClass(
  scope: K.For | K.Lambda,
  variable: K.Parameter,
  { facts, mode, report }: RuleContext,
): void {
  const [use] = facts.usesOf(variable.symbol);
  const type = use?.kind === 'Name' && mode === 'convert' ? facts.declaredTypeOf(use) : undefined;
  const holder = type?.kind === 'NamedType' ? facts.declarationOf(type.symbol) : undefined;
  if (holder?.kind !== 'Class' || !holder.modifiers.includes('data') || type?.nullable) return;
  const components = holder.primaryConstructor?.parameters ?? [];
  if (components.length < 2 || components.length > MAX_COMPONENTS) return;
  const names = components.map((component) => component.name);
  const reads = componentReads(variable, names, facts);
  const body = scope.kind === 'For' ? [scope.body] : scope.statements;
  if (!reads || (components.some((each) => each.binding === 'var') && mayChangeState(body, facts)))
    return;
  const result = destructure(scope, names, reads, facts);
  if (!result) return;
  report({
    node: variable,
    message: `Destructure the \`${holder.name}\`.`,
    fix: [replace(variable, result.pattern), ...result.edits],
  });
}

export const destructuring: Rule = {
  id: 'destructuring',
  summary: 'Takes a map entry or a small data class apart where a loop or a lambda receives it.',
  phase: 'expressions',
  examples: [
    {
      before: `fun show(ages: Map<String, Int>) {
    for (entry in ages.entries) {
        println("\${entry.key}: \${entry.value}")
    }
}
`,
      after: `fun show(ages: Map<String, Int>) {
    for ((key, value) in ages) {
        println("$key: $value")
    }
}
`,
    },
  ],
  visitors: {
    For: (loop, context) => {
      if (loop.variable.kind !== 'Parameter') return;
      checkEntries(loop, loop.variable, context);
      checkDataClass(loop, loop.variable, context);
    },
    Lambda: (node, context) => {
      const [only, ...others] = node.parameters;
      const call = context.facts.parent(node);
      const isOperator =
        call?.kind === 'Call' &&
        /^(map|mapTo|filter|forEach|any|all|none)$/.test(calleeName(call) ?? '');
      if (isOperator && only?.kind === 'Parameter' && others.length === 0)
        checkDataClass(node, only, context);
    },
  },
};
