import type * as K from '../kotlin/ast.js';

import { assignedBy } from '../kotlin/flow/assignments.js';
import { isPlainProperty } from '../kotlin/flow/stability.js';
import { type Edit, type Facts, replace, type Rule, type RuleContext } from './engine/index.js';
import { unparenthesized } from './engine/index.js';
import { assertAtDeclaration } from './support/early-assertion.js';
import { revealNullTest } from './support/hidden-null-test.js';
import { Interference } from './support/interference.js';
import { LocalCopy } from './support/local-copy.js';

import { checkNullableElements } from './support/null-elements.js';
import { reliesOnNonNull } from './support/reliance.js';
import { anchorsFor, type PropertyRead, propertyReadOf } from './support/property-read.js';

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
      const read = propertyReadOf(operand, facts);
      if (read && reportCopy(node, read, context)) return;
      const fix =
        mode === 'convert' && operand.kind === 'Name'
          ? (revealNullTest(operand, facts) ??
            dropOnPlatformValue(node, facts) ??
            assertAtDeclaration(operand, facts))
          : undefined;
      report({ node, message: '`!!` throws if this value is null.', fix });
    },
  },
};

/** A variable that was just given a Java value has a platform type, which fails on null by itself. */
function dropOnPlatformValue(node: K.NotNull, facts: Facts): Edit[] | undefined {
  const { operand } = node;
  const parent = facts.parent(node);
  if (
    parent?.kind !== 'MemberAccess' ||
    parent.isSafe ||
    /^(toString|hashCode|equals)$/.test(parent.name)
  )
    return undefined;
  if (facts.nullability(operand) !== 'platform' || !facts.declaredTypeOf(operand)?.nullable)
    return undefined;
  reliesOnNonNull.add(operand);
  return [replace(node, operand)];
}

function reportCopy(node: K.NotNull, read: PropertyRead, context: RuleContext): boolean {
  const { facts, mode, report } = context;
  const { symbol, declaration, receiver } = read;
  const blocks = anchorsFor(read, facts);
  const inputs = [symbol, receiver && facts.symbolOf(receiver)];
  const isWrite = (each: K.Node): boolean => {
    const target = assignedBy(each);
    const written = target && facts.symbolOf(target);
    return written !== undefined && inputs.includes(written);
  };

  const isField = isPlainProperty(declaration, facts);
  const isVolatile = declaration.annotations.some(({ typeRef }) => typeRef.name === 'Volatile');
  const message = `Read \`${declaration.name}\` once, and Kotlin can prove that it is not null.`;
  if (isField && !isVolatile) {
    const interference = new Interference(symbol, facts);
    const mayWrite = (each: K.Node): boolean => isWrite(each) || interference.mayWrite(each);
    const fix = planCopy(read, blocks, mayWrite, mode === 'convert', facts);
    if (fix) report({ node, message, fix });
    if (fix) return true;
  }
  const fix = planCopy(read, blocks, isWrite, false, facts);
  const cause = isField
    ? 'a call or another thread may change'
    : 'a getter may give another value for';
  if (fix)
    report({ node, message, fix, unsafe: `${cause} \`${declaration.name}\` after the check` });
  return fix !== undefined;
}

/** `isThorough` also rewrites code that has no test for null, where only the number of `!!` falls. */
function planCopy(
  read: PropertyRead,
  blocks: readonly K.Statement[][],
  mayWrite: (node: K.Node) => boolean,
  isThorough: boolean,
  facts: Facts,
): Edit[] | undefined {
  // A copy for a test stands as near as it can; one for a `!!` as early, to serve the most uses.
  for (const anchor of blocks.flat()) {
    const copy = new LocalCopy(read, anchor, mayWrite, facts);
    const fix =
      copy.asLet() ??
      copy.afterTest() ??
      (isThorough ? (copy.afterStore() ?? copy.afterFilling()) : undefined);
    if (fix) return fix;
  }
  for (const anchor of isThorough ? blocks.toReversed().flat() : []) {
    const fix = new LocalCopy(read, anchor, mayWrite, facts).afterAssertion();
    if (fix) return fix;
  }
  return undefined;
}
