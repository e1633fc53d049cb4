import type * as K from '../../../kotlin/ast.js';
import { assignedBy } from '../../../kotlin/flow/assignments.js';
import { isPlainProperty } from '../../../kotlin/flow/stability.js';
import { adviceFor } from './advice.js';
import { returnOnDemand } from './on-demand.js';
import { checkSignature, checkInitialized } from './signatures.js';
import { throwingForm } from './throwing-form.js';
import {
  assuming,
  type Edit,
  type Facts,
  replace,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import { type Finding, targetsOf, unparenthesized } from '../../engine/index.js';
import { assertAtDeclaration } from './early-assertion.js';
import { revealNullTest } from './hidden-null-test.js';
import { Interference } from '../../engine/effects/index.js';
import { LocalCopy } from './local-copy.js';
import { checkNullableElements } from './null-elements.js';
import { reliesOnNonNull } from '../../code/smart-cast-reliance.js';
import { anchorsFor, type PropertyRead, propertyReadOf } from './property-read.js';

/** In hand-written code, a new local reads better than the `!!` only if it ends this many. */
const WORTH_A_COPY = 2;

export const notNullAssertion: Rule = {
  id: 'not-null-assertion',
  summary:
    'Replaces `!!` with a local `val`, `?.let`, a non-null type or `getValue`, and reports any other.',
  unsafeWhen:
    'the property may change between its uses, or a failure would throw another exception',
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
    Property(node, context) {
      checkNullableElements(node, context);
      checkInitialized(node, context);
    },
    Function: checkSignature,
    PrimaryConstructor: checkSignature,
    NotNull(node, context) {
      const { facts, mode, report } = context;
      const operand = unparenthesized(node.operand);
      if (facts.isNonNull(operand)) return;
      report(mode === 'lint' ? lintFinding(node, context) : conversionFinding(node, context));
    },
  },
};

function conversionFinding(node: K.NotNull, context: RuleContext): Finding {
  const { facts } = context;
  const copy = copyFinding(node, context);
  if (copy) return copy;
  const operand = unparenthesized(node.operand);
  const fix =
    operand.kind === 'Name'
      ? (revealNullTest(operand, facts) ??
        dropOnPlatformValue(node, facts) ??
        assertAtDeclaration(operand, facts))
      : undefined;
  const named = fix ? undefined : throwingForm(node, facts);
  if (named) return named;
  return { node, message: '`!!` throws if this value is null.', fix };
}

/** What one run of the linter has learnt so far. */
interface Memory {
  /** For each `!!` that a fix already found would remove, that finding. */
  readonly planned: Map<K.Node, Finding>;
  /** For each function, how often no copy was found. */
  readonly misses: Map<K.Node, number>;
}

const memories = new WeakMap<Facts, Memory>();

/** A search reads the whole function, so a generated one is not searched for each of its `!!`. */
const MAX_MISSES = 200;
const MAX_DEPTH = 200;

/** Assertions that one change removes share its `fix`, and the linter tells of them once. */
function lintFinding(node: K.NotNull, context: RuleContext): Finding {
  const { facts } = context;
  const memory: Memory = memories.get(facts) ?? { planned: new Map(), misses: new Map() };
  memories.set(facts, memory);
  const earlier = memory.planned.get(node);
  if (earlier) return { ...earlier, node };

  const member = nearbyMember(node, facts);
  const misses = (member && memory.misses.get(member)) ?? 0;
  if (member && misses < MAX_MISSES) {
    const copy = copyFinding(node, context);
    if (copy) {
      const others = assertionsIn(copy.fix ?? []).filter((each) => each !== node);
      for (const other of others) memory.planned.set(other, copy);
      return copy;
    }
    memory.misses.set(member, misses + 1);
  }
  const operand = unparenthesized(node.operand);
  return throwingForm(node, facts) ?? { node, message: adviceFor(operand, facts) };
}

function nearbyMember(node: K.Node, facts: Facts): K.Node | undefined {
  let member = node;
  let depth = 0;
  for (const ancestor of facts.ancestors(node)) {
    if (ancestor.kind === 'Class' || ancestor.kind === 'File') return member;
    if (++depth > MAX_DEPTH) break;
    member = ancestor;
  }
  return undefined;
}

function assertionsIn(fix: readonly Edit[]): K.Node[] {
  return fix.flatMap(targetsOf).filter(({ kind }) => kind === 'NotNull');
}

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

function copyFinding(node: K.NotNull, context: RuleContext): Finding | undefined {
  const { facts, mode } = context;
  const read = propertyReadOf(unparenthesized(node.operand), facts);
  if (!read) return undefined;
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
  const finding = (fix: Edit[], unsafe?: string): Finding => {
    const count = assertionsIn(fix).length;
    const gain =
      count > 1 ? `in place of these ${count} \`!!\`` : 'and Kotlin can prove that it is not null';
    return {
      node,
      message: `Read \`${declaration.name}\` once, ${gain}.`,
      fix,
      ...assuming('stable-reads', unsafe),
    };
  };
  if (isField && !isVolatile) {
    const onDemand = mode === 'lint' ? returnOnDemand(node, read, facts) : undefined;
    if (onDemand)
      return { node, message: 'Fill it with `?:`, which needs no `!!`.', fix: onDemand };
    const interference = new Interference(symbol, facts);
    const mayWrite = (each: K.Node): boolean => isWrite(each) || interference.mayWrite(each);
    const fix = planCopy(read, blocks, mayWrite, mode === 'lint' ? WORTH_A_COPY : 0, context);
    if (fix) return finding(fix);
  }
  const fix = planCopy(
    read,
    blocks,
    isWrite,
    mode === 'lint' && isField ? WORTH_A_COPY : Infinity,
    context,
  );
  const cause = isField
    ? 'a call or another thread may change'
    : 'a getter may give another value for';
  return fix && finding(fix, `${cause} \`${declaration.name}\` between its uses`);
}

/** Code that has no test for null is rewritten only where that ends at least `minimum` of its `!!`. */
function planCopy(
  read: PropertyRead,
  blocks: readonly K.Statement[][],
  mayWrite: (node: K.Node) => boolean,
  minimum: number,
  context: RuleContext,
): Edit[] | undefined {
  const ifWorthIt = (plan: () => Edit[] | undefined): Edit[] | undefined => {
    const fix = minimum === Infinity ? undefined : plan();
    return fix && assertionsIn(fix).length >= minimum ? fix : undefined;
  };
  // A copy for a test stands as near as it can; one for a `!!` as early, to serve the most uses.
  for (const anchor of blocks.flat()) {
    const copy = new LocalCopy(read, anchor, mayWrite, context);
    const fix =
      copy.asLet() ?? copy.afterTest() ?? ifWorthIt(() => copy.afterStore() ?? copy.afterFilling());
    if (fix) return fix;
  }
  for (const anchor of blocks.toReversed().flat()) {
    const fix = ifWorthIt(() => new LocalCopy(read, anchor, mayWrite, context).afterAssertion());
    if (fix) return fix;
  }
  return undefined;
}
