import type * as K from '../../../kotlin/ast.js';
import { lambda, libraryType, name, parameter } from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { containsNode } from '../../../kotlin/walk.js';
import { type Risk, assuming } from '../../engine/assumptions.js';
import {
  remove,
  replace,
  statementsOf,
  update,
  type Facts,
  type Finding,
  type Rule,
  type RuleContext,
} from '../../engine/index.js';
import {
  asLocal,
  assignsCastLocal,
  leavesEarly,
  outwardJumps,
  refersTo,
  resistsLambda,
} from '../../code/bodies.js';
import {
  extensionCall,
  extensionProperty,
  isLibraryNameHidden,
  libraryCall,
  receiverOfProperty,
} from '../../code/calls.js';
import {
  checkCountingLoop,
  checkForEach,
  checkIteratorLoop,
  isLeftAlone,
  isSteady,
  CHANGED_BY_CALL,
} from './counting-loops.js';
import {
  elementType,
  familyOf,
  hasClass,
  intValue,
  isIndexed,
  packageOf,
  UNIT,
} from '../../code/type-families.js';

type Offer = Omit<Finding, 'node'> | undefined;

/** The `n` of `0 until n`. */
function countOf(range: K.Expr): K.Expr | undefined {
  if (range.kind !== 'Infix' && range.kind !== 'Binary') return undefined;
  const operator = range.kind === 'Infix' ? range.name : range.operator;
  const isOpen = operator === 'until' || operator === '..<';
  return isOpen && intValue(range.left) === 0 ? range.right : undefined;
}

/** The `xs` of `0 until xs.size` or `0..xs.size - 1`. */
function indexedBy(range: K.Expr, facts: Facts): K.Expr | undefined {
  let count = countOf(range);
  if (range.kind === 'Binary' && range.operator === '..' && intValue(range.left) === 0) {
    const last = range.right;
    if (last.kind === 'Binary' && last.operator === '-' && intValue(last.right) === 1)
      count = last.left;
  }
  const subject = count && receiverOfProperty(count, 'size', 'length');
  return subject && isIndexed(familyOf(subject, facts)) ? subject : undefined;
}

function toIndices(loop: K.For, facts: Facts): Offer {
  const subject = indexedBy(loop.iterable, facts);
  if (!subject) return undefined;
  const qualifiedName = `${packageOf(familyOf(subject, facts))}.indices`;
  const iterable = extensionProperty(subject, qualifiedName, libraryType('kotlin.ranges.IntRange'));
  return { message: 'Use `indices`.', fix: [update(loop, { iterable })] };
}

function elementName(subject: K.Expr, facts: Facts): string {
  if (familyOf(subject, facts) === 'text' || hasClass(subject, facts, 'kotlin.CharArray'))
    return 'c';
  const plural = subject.kind === 'Name' || subject.kind === 'MemberAccess' ? subject.name : '';
  if (!/^[a-z]\w{2,}s$/.test(plural) || /(ss|us|is)$|[a-z](And|Or|To|Of)[A-Z]/.test(plural))
    return 'element';
  return plural.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|s$/, '');
}

/** Nothing in the loop can change an element between the start of a round and a later read. */
function keepsElements(loop: K.For, subject: K.Expr, facts: Facts): boolean {
  if (hasClass(subject, facts, 'kotlin.String')) return true;
  const storesElement = (node: K.Node): boolean =>
    node.kind === 'Index' && facts.accessOf(node) !== 'read';
  return isLeftAlone(subject, loop.body, facts, true) && !containsNode(loop.body, storesElement);
}

function toElements(loop: K.For, counter: K.Parameter, { facts, mode }: RuleContext): Offer {
  const subject = receiverOfProperty(loop.iterable, 'indices');
  const family = subject && familyOf(subject, facts);
  if (!subject || !isIndexed(family) || !isSteady(subject, loop, facts)) return undefined;
  const hasFixedSize = family === 'array' || hasClass(subject, facts, 'kotlin.String');
  if (!hasFixedSize && !isLeftAlone(subject, loop.body, facts, true)) return undefined;
  const riskOf = (isImmune: boolean): Risk =>
    assuming(
      'stable-reads',
      !isImmune && !isLeftAlone(subject, loop.body, facts) && CHANGED_BY_CALL,
    );

  const isElement = (node: K.Node | undefined): node is K.Index =>
    node?.kind === 'Index' &&
    node.indices.length === 1 &&
    refersTo(node.indices[0], counter.symbol) &&
    facts.equal(node.receiver, subject) &&
    facts.accessOf(node) === 'read';
  const uses = facts.usesOf(counter.symbol);
  const reads = uses.map((use) => facts.parent(use)).filter(isElement);
  const first = asLocal(statementsOf(loop.body)[0]);
  if (first && isElement(first.initializer) && facts.writesOf(first.symbol).length === 0) {
    const element = parameter(first.name, first.typeRef, first.symbol);
    if (uses.length === 1) {
      return {
        message: 'Loop over the elements.',
        fix: [update(loop, { variable: element, iterable: subject }), remove(first)],
        ...riskOf(hasFixedSize),
      };
    }
    if (mode === 'lint') return undefined;
    const variable: K.Destructuring = {
      kind: 'Destructuring',
      entries: [parameter(counter.name, undefined, counter.symbol), element],
    };
    const iterable = extensionCall(subject, `${packageOf(family)}.withIndex`);
    return {
      message: 'Use `withIndex`.',
      fix: [update(loop, { variable, iterable }), remove(first)],
      ...riskOf(hasFixedSize),
    };
  }

  const type = elementType(facts.typeOf(subject));
  if (!type || reads.length === 0 || reads.length < uses.length) return undefined;
  // An element that already has a name of its own would get a second.
  if (reads.some((read) => asLocal(facts.parent(read)))) return undefined;
  if (!keepsElements(loop, subject, facts)) return undefined;
  const symbol: KotlinSymbol = {
    kind: 'local',
    origin: 'project',
    name: facts.freshName(elementName(subject, facts), loop),
  };
  return {
    message: 'Loop over the elements.',
    fix: [
      update(loop, { variable: parameter(symbol.name, undefined, symbol), iterable: subject }),
      ...reads.map((read) => replace(read, name(symbol.name, symbol, facts.typeOf(read) ?? type))),
    ],
    ...riskOf(hasClass(subject, facts, 'kotlin.String')),
  };
}

function toRepeat(loop: K.For, counter: K.Parameter, facts: Facts): Offer {
  const { body } = loop;
  const { iterable } = loop;
  const isCountdown =
    iterable.kind === 'Infix' && iterable.name === 'downTo' && intValue(iterable.right) === 1;
  const count = isCountdown ? iterable.left : countOf(iterable);
  if (!count || facts.usesOf(counter.symbol).length > 0 || !hasClass(count, facts, 'kotlin.Int'))
    return undefined;
  if (outwardJumps(body, facts).length > 0 || resistsLambda(body, 'repeat', facts))
    return undefined;
  // kotlinc can crash on a return from an inlined lambda through `finally` blocks.
  if (facts.enclosing(loop, 'Try') && leavesEarly(body, facts)) return undefined;
  if (assignsCastLocal(body, facts) || isLibraryNameHidden('repeat', loop, facts)) return undefined;
  // A loop at the end of a lambda gives `Unit`, and so does `repeat`.
  const call = libraryCall('kotlin.repeat', {
    args: [count],
    lambda: lambda([], [...statementsOf(body)]),
    type: UNIT,
  });
  return { message: 'Use `repeat`.', fix: [replace(loop, call)] };
}

function checkFor(loop: K.For, context: RuleContext): void {
  const { facts, mode, report } = context;
  const counter = loop.variable;
  if (counter.kind !== 'Parameter' || !counter.symbol) return;
  const offer =
    (mode === 'convert' ? toRepeat(loop, counter, facts) : undefined) ??
    toIndices(loop, facts) ??
    toElements(loop, counter, context);
  // A loop over `indices` reads well as it is, so the linter asks no one to take a risk for it.
  if (offer && !(offer.unsafe && mode === 'lint')) report({ node: loop.iterable, ...offer });
}

export const rangeLoop: Rule = {
  id: 'range-loop',
  summary: 'Loops over a range, the indices or the elements in place of counting.',
  phase: 'statements',
  examples: [
    {
      before: `fun show(names: Array<String>) {
    for (i in 0 until names.size) {
        println(names[i])
    }
}
`,
      after: `fun show(names: Array<String>) {
    for (name in names) {
        println(name)
    }
}
`,
    },
  ],
  visitors: {
    For: checkFor,
    Call: checkForEach,
    While: (loop, context) => {
      checkCountingLoop(loop, context);
      checkIteratorLoop(loop, context);
    },
  },
};
