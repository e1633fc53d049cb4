// A property that is never set to null is null only while it is unset. So `x != null` asks what
// `::x.isInitialized` does, and the property can be `lateinit` in spite of the test.
import type * as K from '../../kotlin/ast.js';
import { libraryType, member, not } from '../../kotlin/build.js';
import { containsNode } from '../../kotlin/walk.js';
import { isOnThis } from '../classes/members.js';
import { nullTestOf } from '../code/null-tests.js';
import { isAlwaysEvaluated } from '../engine/effects/index.js';
import { replace, unparenthesized, type Edit, type Facts, type Use } from '../engine/index.js';

/** Each test costs about as much as this many `!!` do. */
const ASSERTIONS_PER_TEST = 2;
const MIN_ASSERTIONS = 3;

/** The edits for all the tests, if each has such a form and the property is mostly used untested. */
export function asInitializationTests(
  node: K.Property,
  tested: readonly Use[],
  assertions: number,
  facts: Facts,
): Edit[] | undefined {
  if (assertions < Math.max(MIN_ASSERTIONS, tested.length * ASSERTIONS_PER_TEST)) return undefined;
  if (!facts.writesOf(node.symbol).every((write) => storesNoNull(write, facts))) return undefined;
  const edits = tested.map((read) => {
    const comparison = facts.parent(read);
    const test = comparison?.kind === 'Binary' ? nullTestOf(comparison) : undefined;
    // A reference to a property cannot tell it from a function or a local of that name.
    if (
      !comparison ||
      !test ||
      read.kind !== 'Name' ||
      facts.enclosing(read, 'Class') !== facts.parent(node)
    )
      return undefined;
    const reference: K.Expr = { kind: 'CallableReference', name: node.name, symbol: node.symbol };
    const isSet = {
      ...member(reference, 'isInitialized', IS_INITIALIZED),
      type: libraryType('kotlin.Boolean'),
    };
    return replace(comparison, test.isNull ? not(isSet) : isSet);
  });
  const owner = facts.parent(node);
  const hasNamesake =
    owner?.kind === 'Class' &&
    (owner.members.some((each) => each.kind === 'Function' && each.name === node.name) ||
      owner.symbol?.declaresMethod?.(node.name));
  return hasNamesake || edits.includes(undefined)
    ? undefined
    : edits.filter((each) => each !== undefined);
}

const IS_INITIALIZED = {
  kind: 'property',
  name: 'isInitialized',
  origin: 'kotlin',
  qualifiedName: 'kotlin.isInitialized',
} as const;

/** The test may be there for a null from Java, such as a view that only some layouts have. */
function storesNoNull(write: Use, facts: Facts): boolean {
  const assignment = facts.parent(write);
  if (assignment?.kind !== 'Assignment') return false;
  if (facts.isNonNull(assignment.value)) return true;
  const isAssertion = (each: K.Node): boolean =>
    each.kind === 'NotNull' && facts.symbolOf(each.operand) === write.symbol;
  for (let next = facts.nextStatement(assignment); next; next = facts.nextStatement(next)) {
    const statement = next;
    if (
      containsNode(
        statement,
        (each) => isAssertion(each) && isAlwaysEvaluated(each, statement, facts),
      )
    )
      return true;
    if (containsNode(statement, ({ kind }) => /^(Return|Break|Continue|Throw)$/.test(kind))) break;
  }
  return false;
}

/** A test before it has shown that the property is set, and nothing can unset it. */
export function isGuarded(read: Use, facts: Facts): boolean {
  const proves = (condition: K.Expr, outcome: boolean): boolean => {
    const expr = unparenthesized(condition);
    if (expr.kind === 'Binary' && expr.operator === (outcome ? '&&' : '||'))
      return proves(expr.left, outcome) || proves(expr.right, outcome);
    const test = nullTestOf(expr);
    return (
      test?.isNull === !outcome && isOnThis(test.subject) && test.subject.symbol === read.symbol
    );
  };
  const isExit = (statement: K.Statement): boolean =>
    statement.kind === 'If' &&
    proves(statement.condition, false) &&
    facts.alwaysJumps(statement.then);
  let child: K.Node = read;
  for (const parent of isOnThis(read) ? facts.ancestors(read) : []) {
    if (
      parent.kind === 'If' &&
      child !== parent.condition &&
      proves(parent.condition, child === parent.then)
    )
      return true;
    const place = facts.siblings(child);
    if (place?.statements.slice(0, place.index).some(isExit)) return true;
    child = parent;
  }
  return false;
}
