import type * as K from '../../../kotlin/ast.js';
import {
  binary,
  infix,
  lambda,
  librarySymbol,
  libraryType,
  returnExpr,
} from '../../../kotlin/build.js';
import {
  remove,
  replace,
  replaceRun,
  sameType,
  soleStatement,
  statementsOf,
  unparenthesized,
  update,
  withNullability,
  type Edit,
  type Facts,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import {
  asLocal,
  canMoveIntoLambda,
  hasComments,
  leavesEarly,
  mentions,
  refersTo,
} from '../../code/bodies.js';
import {
  asMethodCall,
  calleeName,
  constructedClass,
  extensionCall,
  type CallParts,
} from '../../code/calls.js';
import { acceptsReadOnly, isEmptyCollection } from '../../code/collection-uses.js';
import { mayRelyOnSmartCast, negate, testedForNull } from '../../code/conditions.js';
import {
  BOOLEAN,
  elementType,
  familyOf,
  hasClass,
  INT,
  intValue,
  isCollection,
  isNullLiteral,
  isUsable,
  packageOf,
} from '../../code/type-families.js';
import { checkGetOrPut } from './get-or-put.js';
import { standaloneType } from '../../engine/typing/index.js';
import { needsExpectedType } from '../../code/locals.js';
import { checkStream } from './streams/check.js';

/** A loop over a library collection, and its body seen as an optional test around statements. */
interface Loop {
  readonly node: K.For;
  readonly facts: Facts;
  readonly condition?: K.Expr;
  readonly statements: readonly K.Statement[];
}

type Offer = { readonly name: string; readonly fix: readonly Edit[] } | undefined;

function stage(loop: Loop, name: string, body: readonly K.Statement[], parts: CallParts): K.Call {
  const { node, facts } = loop;
  const action = lambda([node.variable], [...body]);
  const home = packageOf(familyOf(node.iterable, facts));
  return extensionCall(node.iterable, `${home}.${name}`, { ...parts, lambda: action });
}

function isBoolean(node: K.Node | undefined, value: boolean): boolean {
  return node?.kind === 'Literal' && node.text === String(value);
}

/** The test for "no element passes": `all` of the opposite where that drops a negation. */
function nonePass(loop: Loop, condition: K.Expr): K.Call {
  const inner = unparenthesized(condition);
  const isNegative =
    inner.kind === 'Prefix' || (inner.kind === 'Binary' && inner.operator === '!=');
  return isNegative
    ? stage(loop, 'all', [negate(inner, loop.facts)], { type: BOOLEAN })
    : stage(loop, 'none', [condition], { type: BOOLEAN });
}

/** `for (x in xs) if (c) return a`, then `return b`. */
function search(loop: Loop): Offer {
  const { node, facts, condition } = loop;
  const [found, ...others] = loop.statements;
  const next = facts.nextStatement(node);
  if (!condition || found?.kind !== 'Return' || others.length > 0) return undefined;
  if (next?.kind !== 'Return' || next.label !== found.label) return undefined;

  let call: K.Call;
  let fallback: K.Expr | undefined;
  if (isBoolean(found.value, true) && isBoolean(next.value, false)) {
    call = stage(loop, 'any', [condition], { type: BOOLEAN });
  } else if (isBoolean(found.value, false) && isBoolean(next.value, true)) {
    call = nonePass(loop, condition);
  } else if (found.value && next.value && refersTo(found.value, facts.symbolOf(node.variable))) {
    const element = elementType(facts.typeOf(node.iterable));
    if (!element || facts.smartCastsOf(found.value).length > 0) return undefined;
    fallback = isNullLiteral(next.value) ? undefined : next.value;
    if (fallback && facts.nullability(found.value) !== 'non-null') return undefined;
    if (fallback && element.nullable) return undefined;
    call = stage(loop, 'firstOrNull', [condition], { type: withNullability(element, true) });
  } else {
    return undefined;
  }
  return {
    name: calleeName(call) ?? '',
    fix: [
      replaceRun(
        [node, next],
        [returnExpr(fallback ? binary(call, '?:', fallback) : call, next.label)],
      ),
    ],
  };
}

/** `var found = false` or `var total = 0`, and a loop that does nothing but set it. */
function summary(loop: Loop): Offer {
  const { node, facts, condition } = loop;
  const local = asLocal(facts.previousStatement(node));
  const [first, second, ...others] = loop.statements;
  if (!local || !first || others.length > 0 || mentions(node.iterable, local.symbol))
    return undefined;
  if (condition && mentions(condition, local.symbol)) return undefined;
  const setsLocal = first.kind === 'Assignment' && refersTo(first.target, local.symbol);
  const start = local.initializer;

  let call: K.Call | undefined;
  if (second) {
    const isSearch = setsLocal && condition && second.kind === 'Break' && !second.label;
    if (
      isSearch &&
      isBoolean(start, false) &&
      isBoolean(first.value, true) &&
      first.operator === '='
    ) {
      call = stage(loop, 'any', [condition], { type: BOOLEAN });
    } else if (isSearch && isBoolean(start, true) && isBoolean(first.value, false)) {
      call = nonePass(loop, condition);
    }
  } else if (condition) {
    const isIncrement =
      (first.kind === 'Postfix' || first.kind === 'Prefix') && first.operator === '++';
    if (
      isIncrement &&
      refersTo(first.operand, local.symbol) &&
      intValue(start) === 0 &&
      hasClass(first.operand, facts, 'kotlin.Int')
    ) {
      call = stage(loop, 'count', [condition], { type: INT });
    }
  } else if (
    setsLocal &&
    first.operator === '+=' &&
    start.kind === 'Literal' &&
    /^0(L|\.0)?$/.test(start.text)
  ) {
    const type = facts.typeOfSymbol(local.symbol);
    const term = standaloneType(first.value, facts);
    // `sumOf` is overloaded on the result, which a literal leaves open.
    const isAmbiguous = ['Literal', 'If', 'When'].includes(first.value.kind);
    const isFit =
      type && term && sameType(type, term) && facts.nullability(first.value) === 'non-null';
    if (
      isFit &&
      !isAmbiguous &&
      !mentions(first.value, local.symbol) &&
      canMoveIntoLambda(first.value, facts)
    ) {
      call = stage(loop, 'sumOf', [first.value], { type });
    }
  }
  return (
    call && {
      name: calleeName(call) ?? '',
      fix: [update(local, { initializer: call }), remove(node)],
    }
  );
}

/** A local that is declared only to be added is the value of the lambda. */
function mappedValue(setup: readonly K.Statement[], value: K.Expr, facts: Facts): K.Statement[] {
  const last = asLocal(setup.at(-1));
  if (!last || !refersTo(value, last.symbol)) return [...setup, value];
  const type = standaloneType(last.initializer, facts);
  const keepsType = !last.typeRef || (type !== undefined && sameType(type, last.typeRef));
  return keepsType ? [...setup.slice(0, -1), last.initializer] : [...setup, value];
}

/** A new collection, and a loop that adds one element for each that passes. */
function mapping(loop: Loop): Offer {
  const { node, facts, condition, statements } = loop;
  const add = asMethodCall(statements.at(-1), 'add');
  const [value, ...extra] = add?.args ?? [];
  const setup = statements.slice(0, -1);
  const local = asLocal(facts.previousStatement(node));
  if (!add || !value || extra.length > 0 || !local || !refersTo(add.receiver, local.symbol))
    return undefined;
  if (!isEmptyCollection(local.initializer, facts) || facts.writesOf(local.symbol).length > 0)
    return undefined;
  const later = facts.usesOf(local.symbol).filter((use) => use !== add.receiver);
  if (later.some((use) => facts.contains(node, use))) return undefined;
  if (![...setup, value].every((part) => canMoveIntoLambda(part, facts))) return undefined;
  if (!setup.every((each) => each.kind === 'Property')) return undefined;
  const element = elementType(facts.typeOfSymbol(local.symbol));
  if (!element || familyOf(node.iterable, facts) === 'text') return undefined;

  const isSame = setup.length === 0 && refersTo(value, facts.symbolOf(node.variable));
  const dropsNulls =
    condition && refersTo(testedForNull(condition, '!='), facts.symbolOf(node.variable));
  if (condition && (!isSame || (!dropsNulls && mayRelyOnSmartCast(value, condition, facts))))
    return undefined;
  if (!condition && isSame) return undefined;
  const name = condition ? 'filter' : 'map';
  const body = condition ? [condition] : mappedValue(setup, value, facts);

  const isList =
    /ArrayList$/.test(constructedClass(local.initializer, facts) ?? '') ||
    facts.symbolOf(local.initializer)?.name === 'mutableListOf';
  if (isList && later.every((use) => acceptsReadOnly(use, facts))) {
    const typeRef = libraryType('kotlin.collections.List', [element]);
    if (dropsNulls) {
      const initializer = extensionCall(node.iterable, 'kotlin.collections.filterNotNull', {
        type: typeRef,
      });
      return {
        name: 'filterNotNull',
        fix: [update(local, { typeRef, initializer }), remove(node)],
      };
    }
    const source = elementType(facts.typeOf(node.iterable));
    const type = condition ? source && libraryType('kotlin.collections.List', [source]) : typeRef;
    const initializer = stage(loop, name, body, { type });
    return { name, fix: [update(local, { typeRef, initializer }), remove(node)] };
  }
  if (dropsNulls || local.initializer.kind !== 'Call' || local.initializer.typeArgs.length === 0)
    return undefined;
  const parts = { args: [local.initializer], type: facts.typeOf(local.initializer) };
  return {
    name: `${name}To`,
    fix: [update(local, { initializer: stage(loop, `${name}To`, body, parts) }), remove(node)],
  };
}

/** A new map, and a loop that puts one entry for each element. */
function associating(loop: Loop): Offer {
  const { node, facts, condition } = loop;
  const [put, ...others] = loop.statements;
  const local = asLocal(facts.previousStatement(node));
  if (condition || others.length > 0 || put?.kind !== 'Assignment' || put.operator !== '=')
    return undefined;
  const { target, value } = put;
  const key =
    target.kind === 'Index' && refersTo(target.receiver, local?.symbol)
      ? target.indices[0]
      : undefined;
  const made = local?.initializer;
  if (!local || !key || made?.kind !== 'Call' || made.typeArgs.length === 0) return undefined;
  if (familyOf(made, facts) !== 'map' || familyOf(node.iterable, facts) === 'text')
    return undefined;
  if (!constructedClass(made, facts) && facts.symbolOf(made)?.name !== 'mutableMapOf')
    return undefined;
  const parts = [node.iterable, key, value];
  if (parts.some((part) => mentions(part, local.symbol) || !canMoveIntoLambda(part, facts)))
    return undefined;
  if (needsExpectedType(key, facts) || needsExpectedType(value, facts)) return undefined;
  // The elements are now asked for before the map is made.
  if (!facts.isEffectFree(node.iterable) && !made.args.every((arg) => facts.isPure(arg.value)))
    return undefined;

  const isElement = (expr: K.Expr): boolean => refersTo(expr, facts.symbolOf(node.variable));
  if (isElement(value) && mayRelyOnSmartCast(value, key, facts)) return undefined;
  const pair = { ...infix(key, 'to', value), symbol: librarySymbol('function', 'kotlin.to') };
  const [name, body] = isElement(value)
    ? ['associateByTo', key]
    : isElement(key)
      ? ['associateWithTo', value]
      : ['associateTo', pair];
  const initializer = stage(loop, name, [body], { args: [made], type: facts.typeOf(made) });
  return { name, fix: [update(local, { initializer }), remove(node)] };
}

/** `for (x in xs) ys.add(x)`, where `ys` is a collection of the library's own making. */
function copying({ node, facts, condition, statements }: Loop): Offer {
  const add =
    statements.length === 1 && !condition ? asMethodCall(statements[0], 'add') : undefined;
  if (add?.args.length !== 1 || !refersTo(add.args[0], facts.symbolOf(node.variable)))
    return undefined;
  if (mentions(add.receiver, facts.symbolOf(node.variable))) return undefined;
  const target = facts.declarationOf(facts.symbolOf(add.receiver));
  if (target?.kind !== 'Property' || !target.initializer || !facts.isInvariant(add.receiver))
    return undefined;
  if (!isEmptyCollection(target.initializer, facts) || facts.equal(add.receiver, node.iterable))
    return undefined;
  if (
    !isCollection(familyOf(node.iterable, facts)) &&
    !hasClass(node.iterable, facts, 'kotlin.Array')
  )
    return undefined;
  if (facts.isUsedAsValue(node)) return undefined;
  const call = extensionCall(add.receiver, 'kotlin.collections.addAll', {
    args: [node.iterable],
    type: BOOLEAN,
  });
  return { name: 'addAll', fix: [replace(node, call)] };
}

function checkLoop(node: K.For, { facts, mode, report }: RuleContext): void {
  const family = familyOf(node.iterable, facts);
  if (!family || node.label !== undefined || !isUsable(node.iterable, facts)) return;
  const only = soleStatement(node.body);
  const guard = only?.kind === 'If' && !only.otherwise ? only : undefined;
  if (guard && !canMoveIntoLambda(guard.condition, facts)) return;
  if (mode === 'lint' && hasComments(node.body)) return;
  // The last of a run of searches is best left like the others.
  const previous = facts.previousStatement(node);
  if (mode === 'lint' && previous?.kind === 'For' && leavesEarly(previous, facts)) return;
  const statements = statementsOf(guard ? guard.then : node.body);
  const loop: Loop = { node, facts, condition: guard?.condition, statements };
  // A map's `filter` gives a map, and it has no `firstOrNull` or `sumOf`.
  const offer =
    search(loop) ?? summary(loop) ?? mapping(loop) ?? associating(loop) ?? copying(loop);
  if (!offer || (family === 'map' && !/^(any|all|none|count|map|mapTo)$/.test(offer.name))) return;
  report({ node, message: `Use \`${offer.name}\` in place of the loop.`, fix: offer.fix });
}

export const collectionPipeline: Rule = {
  id: 'collection-pipeline',
  summary: 'Writes a loop that collects, sums or searches, or a stream, with operators.',
  unsafeWhen: 'the order of a set or a map, a repeated key, or the order of the steps may matter',
  phase: 'expressions',
  examples: [
    {
      before: `fun hasLong(words: List<String>): Boolean {
    for (word in words) {
        if (word.length > 20) return true
    }
    return false
}
`,
      after: `fun hasLong(words: List<String>): Boolean {
    return words.any { word -> word.length > 20 }
}
`,
    },
  ],
  visitors: { For: checkLoop, If: checkGetOrPut, Call: checkStream },
};
