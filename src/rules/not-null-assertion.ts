import type * as K from '../kotlin/ast.js';
import { invocationOf } from '../kotlin/flow/contracts.js';
import { isPlainProperty, precedes } from '../kotlin/flow/stability.js';
import { assignedBy } from '../kotlin/flow/assignments.js';
import {
  type Facts,
  replace,
  type Rule,
  type RuleContext,
  unparenthesized,
} from './engine/index.js';
import { Interference } from './support/interference.js';
import { planLocalCopy, type PropertyRead } from './support/local-copy.js';
import { mentions } from './support/locals.js';
import { checkNullableElements } from './support/null-elements.js';

/** How many statements before a `!!` to search for the test that it depends on. */
const MAX_DISTANCE = 40;
const MAX_ANCHORS = 6;

export const notNullAssertion: Rule = {
  id: 'not-null-assertion',
  summary:
    'Replaces `!!` on a checked property with a local `val` or `?.let`, and reports any other.',
  unsafeWhen: 'the property may change between the check and the use',
  phase: 'expressions',
  examples: [
    {
      before: `class Banner(var text: String?) {
    fun width(): Int {
        if (text == null) return 0
        return text!!.length + text!!.indexOf(' ')
    }
}`,
      after: `class Banner(var text: String?) {
    fun width(): Int {
        val text = text
        if (text == null) return 0
        return text.length + text.indexOf(' ')
    }
}`,
    },
  ],
  visitors: {
    Property: checkNullableElements,
    NotNull(node, context) {
      const { facts, mode, report } = context;
      const operand = unparenthesized(node.operand);
      if (facts.isNonNull(operand)) return;
      if (mode === 'convert' && failsWithoutIt(node, facts)) {
        report({ node, message: 'A Java value needs no `!!`.', fix: [replace(node, operand)] });
      } else if (!isUnstableProperty(operand, facts) || !reportCopy(node, operand, context)) {
        report({ node, message: '`!!` throws if this value is null.' });
      }
    },
  },
};

/** A member of a platform value throws on null by itself. */
function failsWithoutIt(node: K.NotNull, facts: Facts): boolean {
  const parent = facts.parent(node);
  if (parent?.kind !== 'MemberAccess' || parent.isSafe || node.operand.kind !== 'Name')
    return false;
  if (/^(toString|hashCode|equals)$/.test(parent.name)) return false;
  return (
    facts.nullability(node.operand) === 'platform' && !!facts.declaredTypeOf(node.operand)?.nullable
  );
}

function isUnstableProperty(expr: K.Expr, facts: Facts): expr is PropertyRead {
  if (expr.kind !== 'Name' && expr.kind !== 'MemberAccess') return false;
  if (expr.symbol?.kind !== 'property' || facts.isStable(expr)) return false;
  if (expr.kind === 'Name' || expr.symbol.isStatic) return true;
  return (
    !expr.isSafe &&
    facts.isStable(expr.receiver) &&
    expr.receiver.kind !== 'NotNull' &&
    facts.isNonNull(expr.receiver)
  );
}

/** The statements at which a copy could be taken, the earliest first. */
function anchorsFor(read: PropertyRead, facts: Facts): K.Statement[] {
  const anchors: K.Statement[] = [];
  for (const ancestor of facts.ancestors(read)) {
    if (ancestor.kind === 'Function' || ancestor.kind === 'Class') break;
    if (ancestor.kind === 'Lambda' && invocationOf(ancestor, facts) === 'escaping') break;
    const place = facts.siblings(ancestor);
    if (!place) continue;
    const earlier = place.statements.slice(
      Math.max(0, place.index - MAX_DISTANCE),
      place.index + 1,
    );
    anchors.unshift(...earlier.filter((each) => mentions(each, read.symbol)));
    if (anchors.length >= MAX_ANCHORS) break;
  }
  return anchors.slice(-MAX_ANCHORS).filter((anchor) => isReceiverReadyAt(anchor, read, facts));
}

/** The receiver exists before the anchor, keeps its value, and needs no smart cast from inside it. */
function isReceiverReadyAt(anchor: K.Statement, read: PropertyRead, facts: Facts): boolean {
  if (read.kind === 'Name' || read.symbol?.isStatic) return true;
  const { receiver } = read;
  if (receiver.kind === 'This') return facts.smartCastsOf(receiver).length === 0;
  const type = facts.declaredTypeOf(receiver);
  if (receiver.kind !== 'Name' || !type || !facts.isNonNullType(type)) return false;
  const declaration = facts.declarationOf(receiver.symbol);
  if (!declaration || facts.smartCastsOf(receiver).length > 0 || !facts.isInvariant(receiver))
    return false;
  if (receiver.symbol?.kind === 'property') return true;
  const scope = declaration.kind === 'Lambda' ? declaration : facts.parent(declaration);
  return (
    !!scope &&
    scope !== anchor &&
    facts.contains(scope, anchor) &&
    (declaration.kind !== 'Property' || precedes(declaration, anchor, facts))
  );
}

function reportCopy(
  node: K.NotNull,
  read: PropertyRead,
  { facts, mode, report }: RuleContext,
): boolean {
  const { symbol } = read;
  const declaration = facts.declarationOf(symbol);
  const anchors = anchorsFor(read, facts);
  if (!symbol || anchors.length === 0) return false;
  if (declaration?.kind !== 'Property' && declaration?.kind !== 'Parameter') return false;
  const isVolatile = declaration.annotations.some(({ typeRef }) => typeRef.name === 'Volatile');
  const interference = new Interference(symbol, facts);
  const isWrite = (each: K.Node): boolean => {
    const target = assignedBy(each);
    return target !== undefined && facts.symbolOf(target) === symbol;
  };

  const attempts: { mayWrite: (each: K.Node) => boolean; unsafe?: string }[] = [];
  const isField = isPlainProperty(declaration, facts);
  if (isField && !isVolatile) attempts.push({ mayWrite: (each) => interference.mayWrite(each) });
  const cause = isField
    ? 'a call or another thread may change'
    : 'a getter may give another value for';
  attempts.push({ mayWrite: isWrite, unsafe: `${cause} \`${read.name}\` after the check` });

  for (const { mayWrite, unsafe } of attempts) {
    for (const anchor of anchors) {
      const isThorough = mode === 'convert' && !unsafe;
      const fix = planLocalCopy({ read, anchor, mayWrite, isThorough }, facts);
      if (!fix) continue;
      const message = `Read \`${read.name}\` once, and Kotlin can prove that it is not null.`;
      report({ node, message, fix, unsafe });
      return true;
    }
  }
  return false;
}
