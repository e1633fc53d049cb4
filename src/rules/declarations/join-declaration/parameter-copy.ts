// `var p = p` is how a Java method that assigns its parameter begins. Often the copy can be
// declared by that assignment.
import type * as K from '../../../kotlin/ast.js';
import { ifElse } from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { cloneTree } from '../../../kotlin/walk.js';
import {
  insertBefore,
  remove,
  replace,
  sameTypeIgnoringNull,
  soleStatement,
  update,
  withNullability,
  type Edit,
  type Facts,
} from '../../engine/index.js';
import {
  hasComments,
  sizeOf,
  staysNonNull,
  valueAssignedTo,
  type Local,
} from '../../code/locals.js';
import { nullTestOf } from '../../code/null-tests.js';
import { reliesOnType } from '../../code/smart-cast-reliance.js';

const MAX_ADJUSTMENT_SIZE = 20;

export function sinkParameterCopy(local: Local, facts: Facts): Edit[] | undefined {
  const source = local.initializer;
  const parameter =
    source?.kind === 'Name' && source.name === local.name ? source.symbol : undefined;
  const place = facts.siblings(local);
  const declared = facts.typeOfSymbol(parameter);
  if (parameter?.kind !== 'parameter' || !place || !declared) return undefined;
  if (local.typeRef && !sameTypeIgnoringNull(local.typeRef, declared)) return undefined;

  if (declared.nullable && local.typeRef?.nullable === false) return undefined;

  const later = place.statements.slice(place.index + 1);
  const writes = facts.writesOf(local.symbol);
  const index = later.findIndex((each) => writes.some((write) => facts.contains(each, write)));
  const writer = later[index];
  if (!writer || index === later.length - 1) return undefined;
  const adjusted =
    writes.length === 1 ? adjustment(writer, local.symbol, source, declared, facts) : undefined;
  const value = adjusted ?? valueAssignedTo(local.symbol, writer);
  const evaluated = adjusted ? [adjusted.condition, adjusted.then] : value ? [value] : [];
  const passed = [...later.slice(0, index), ...evaluated];
  const early = facts
    .usesOf(local.symbol)
    .filter((use) => passed.some((each) => facts.contains(each, use)));
  const isCaptured = (use: K.Node): boolean =>
    facts.enclosing(use, 'Lambda', 'Function') !== facts.enclosing(local, 'Lambda', 'Function');
  if (early.some((use) => facts.accessOf(use) !== 'read' || isCaptured(use))) return undefined;
  const rebound = early.map((use) => update(use, { symbol: parameter }));

  if (!value) {
    // `elvis` joins the two once they are neighbours.
    if (index === 0 || !givesDefault(writer, local.symbol)) return undefined;
    return [remove(local), insertBefore(writer, local), ...rebound];
  }
  const isAbove = (use: K.Node): boolean => early.some((each) => each === use);
  let typeRef = local.typeRef ?? declared;
  if (typeRef.nullable && facts.nullability(value) !== 'nullable') {
    // An assignment gives a smart cast and an initializer does not.
    if (!facts.isNonNull(value) || !staysNonNull(local, facts, isAbove)) return undefined;
    typeRef = withNullability(declared, false);
  }
  if (facts.usesOf(local.symbol).some((use) => reliesOnType.has(use) && !isAbove(use)))
    return undefined;
  const { kind, modifiers, annotations, binding, name, symbol } = local;
  const joined = {
    kind,
    modifiers,
    annotations,
    binding,
    name,
    symbol,
    typeRef,
    initializer: value,
  };
  return [remove(local), replace(writer, joined), ...rebound];
}

/** `if (p < 0) p = 0` as the value `if (p < 0) 0 else p`. */
function adjustment(
  statement: K.Statement,
  symbol: KotlinSymbol,
  original: K.Expr | undefined,
  type: K.Type,
  facts: Facts,
): K.If | undefined {
  if (statement.kind !== 'If' || statement.otherwise || !original || !facts.isNonNullType(type))
    return undefined;
  const value = valueAssignedTo(symbol, soleStatement(statement.then));
  if (!value || /^(If|When|Try|Lambda)$/.test(value.kind) || hasComments(statement))
    return undefined;
  return sizeOf(statement) <= MAX_ADJUSTMENT_SIZE
    ? { ...ifElse(statement.condition, value, cloneTree(original)), type }
    : undefined;
}

function givesDefault(statement: K.Statement, symbol: KotlinSymbol): boolean {
  if (statement.kind !== 'If' || statement.otherwise) return false;
  const test = nullTestOf(statement.condition);
  const isTested =
    test?.isNull === true && test.subject.kind === 'Name' && test.subject.symbol === symbol;
  return isTested && valueAssignedTo(symbol, soleStatement(statement.then)) !== undefined;
}
