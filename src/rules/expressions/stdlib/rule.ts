import type * as K from '../../../kotlin/ast.js';
import { binary, lambda, libraryType, not, parameter } from '../../../kotlin/build.js';
import { printNode } from '../../../kotlin/printer/print.js';
import {
  assuming,
  type Facts,
  remove,
  replace,
  replaceRun,
  type Risk,
  type Rule,
  type RuleContext,
  soleStatement,
} from '../../engine/index.js';
import {
  asLocal,
  assignsCastLocal,
  outwardJumps,
  refersTo,
  resistsLambda,
} from '../../code/bodies.js';
import {
  asMethodCall,
  calleeName,
  extensionCall,
  extensionProperty,
  isLibraryNameHidden,
  libraryCall,
  receiverOfProperty,
} from '../../code/calls.js';
import { emptiness, oppositeEmptiness, testedForNull } from '../../code/conditions.js';
import {
  familyOf,
  hasClass,
  INT,
  intValue,
  isIndexed,
  packageOf,
  STRING,
  UNIT,
} from '../../code/type-families.js';
import { looseFactory, rewriteJdkCall } from './jdk-calls.js';
import { sortByKey } from './sorting.js';
import { kotlinTextForm } from './text.js';
import { assertionEdits } from './assertions.js';

const MAX_RECEIVER_WIDTH = 80;

function offer(
  node: K.Expr,
  replacement: K.Expr | undefined,
  { report }: RuleContext,
  risk?: Risk,
): void {
  if (!replacement) return;
  report({
    node,
    message: `Use Kotlin's own ${describe(replacement)}.`,
    fix: [replace(node, replacement)],
    ...risk,
  });
}

function describe(expr: K.Expr): string {
  if (expr.kind === 'Prefix') return describe(expr.operand);
  if (expr.kind === 'Binary')
    return /&&|\|\|/.test(expr.operator) ? describe(expr.right) : `\`${expr.operator}\``;
  return `\`${expr.kind === 'Call' ? calleeName(expr) : 'name' in expr ? expr.name : ''}\``;
}

function printing(node: K.Call, facts: Facts): K.Expr | undefined {
  const method = asMethodCall(node);
  if (!method || !/^print(ln)?$/.test(method.name)) return undefined;
  if (facts.symbolOf(method.receiver)?.qualifiedName !== 'java.lang.System.out') return undefined;
  if (isLibraryNameHidden(method.name, node, facts)) return undefined;
  if (method.args.some((arg) => hasClass(arg, facts, 'kotlin.CharArray'))) return undefined;
  return libraryCall(`kotlin.io.${method.name}`, { args: method.args, type: UNIT });
}

/** `String.format("…", a)`, where the pattern is a literal and so cannot be null. */
function formatting(node: K.Call, { facts, mode }: RuleContext): K.Expr | undefined {
  const [pattern, ...args] = node.args;
  if (pattern?.value.kind !== 'StringTemplate' || node.callee.kind !== 'MemberAccess')
    return undefined;
  const { name, receiver } = node.callee;
  const owner = receiver.kind === 'Name' || receiver.kind === 'MemberAccess' ? receiver.name : '';
  if (name !== 'format' || owner !== 'String' || mode === 'lint') return undefined;
  // A long pattern needs a line of its own, which it gets as an argument.
  if (printNode(pattern.value).length > MAX_RECEIVER_WIDTH) return undefined;
  // A locale in first place would be taken for the locale of the text.
  const first = args[0]?.value;
  if (
    first &&
    (!facts.typeOf(first) || hasClass(first, facts, 'java.util.Locale', 'kotlin.Nothing'))
  )
    return undefined;
  return extensionCall(pattern.value, 'kotlin.text.format', { args, type: STRING });
}

/** `values()` copies an array each time; where it is only read, `entries` does as well. */
function enumEntries(node: K.Call, facts: Facts): K.Expr | undefined {
  const method = asMethodCall(node, 'values');
  const owner = method && facts.symbolOf(method.receiver);
  if (!method || method.args.length > 0 || owner?.kind !== 'class') return undefined;
  const declaration = facts.declarationOf(owner);
  if (declaration?.kind !== 'Class' || !declaration.modifiers.includes('enum')) return undefined;
  const parent = facts.parent(node);
  const isRead =
    parent?.kind === 'For' ||
    (parent?.kind === 'MemberAccess' && /^(size|firstOrNull|any|map|filter)$/.test(parent.name));
  if (!isRead) return undefined;
  const arrayType = facts.typeOf(node);
  const type = libraryType(
    'kotlin.collections.List',
    arrayType?.kind === 'NamedType' ? arrayType.args : [],
  );
  return extensionProperty(method.receiver, 'kotlin.enums.entries', type);
}

const NULL_CHECKS =
  /^(java\.util\.Objects\.requireNonNull|org\.springframework\.util\.Assert\.notNull|org\.apache\.commons\.lang3?\.Validate\.notNull|com\.google\.common\.base\.Preconditions\.checkNotNull)$/;

/** Kotlin has already checked a parameter whose type is not null. */
function checkNullCheck(node: K.Call, { facts, report }: RuleContext): void {
  if (!NULL_CHECKS.test(facts.symbolOf(node)?.qualifiedName ?? '')) return;
  const [value, ...rest] = node.args.map((arg) => arg.value);
  if (value?.kind !== 'Name' || facts.nullability(value) !== 'non-null') return;
  if (value.symbol?.kind !== 'parameter' || !rest.every((arg) => facts.isPure(arg))) return;
  const isValue = facts.isUsedAsValue(node);
  if (isValue && facts.symbolOf(node)?.qualifiedName?.includes('.Assert.')) return;
  const fix = [isValue ? replace(node, value) : remove(node)];
  report({ node, message: `\`${value.name}\` cannot be null.`, fix });
}

function checkCall(node: K.Call, context: RuleContext): void {
  const { facts } = context;
  const replacement =
    rewriteJdkCall(node, facts) ??
    printing(node, facts) ??
    formatting(node, context) ??
    sortByKey(node, facts) ??
    enumEntries(node, facts);
  if (replacement) return offer(node, replacement, context);
  const fix = assertionEdits(node, facts);
  if (fix) return context.report({ node, message: 'This assertion has a Kotlin form.', fix });
  const text = kotlinTextForm(node, facts);
  if (text) return offer(node, text.value, context, assuming('kotlin-text', text.difference));
  const reason = "Kotlin's collection has another order, or other limits on null and on change";
  offer(node, looseFactory(node, facts), context, assuming('kotlin-collections', reason));
  checkNullCheck(node, context);
}

const EMPTINESS_TESTS: Readonly<Record<string, string>> = {
  '== 0': 'isEmpty',
  '<= 0': 'isEmpty',
  '< 1': 'isEmpty',
  '!= 0': 'isNotEmpty',
  '> 0': 'isNotEmpty',
  '>= 1': 'isNotEmpty',
};

const SEARCH_TESTS: Readonly<Record<string, 'in' | '!in'>> = {
  '>= 0': 'in',
  '> -1': 'in',
  '!= -1': 'in',
  '< 0': '!in',
  '== -1': '!in',
};

function comparisonWithNumber(node: K.Binary, { facts, mode }: RuleContext): K.Expr | undefined {
  const test = `${node.operator} ${intValue(node.right)}`;
  const sized = receiverOfProperty(node.left, 'size', 'length');
  if (sized && test === '- 1') {
    const family = familyOf(sized, facts);
    const parent = facts.parent(node);
    const isPosition =
      parent?.kind === 'Index' || parent?.kind === 'Infix'
        ? parent.kind === 'Index' || parent.name === 'downTo'
        : false;
    if (!isPosition || !isIndexed(family) || mode === 'lint') return undefined;
    return extensionProperty(sized, `${packageOf(family)}.lastIndex`, INT);
  }
  const name = EMPTINESS_TESTS[test];
  if (sized && name) return emptiness(sized, name, facts);

  const search = asMethodCall(node.left, 'indexOf');
  const [sought, ...others] = search?.args ?? [];
  const operator = SEARCH_TESTS[test];
  if (!search || !sought || others.length > 0 || !operator || mode === 'lint') return undefined;
  const isText =
    hasClass(search.receiver, facts, 'kotlin.String') &&
    hasClass(sought, facts, 'kotlin.String', 'kotlin.Char');
  return isText ? binary(sought, operator, search.receiver) : undefined;
}

function isNullOrEmpty(subject: K.Expr, facts: Facts): K.Expr | undefined {
  const isPrimitiveArray =
    familyOf(subject, facts) === 'array' && !hasClass(subject, facts, 'kotlin.Array');
  return isPrimitiveArray ? undefined : emptiness(subject, 'isNullOrEmpty', facts);
}

/** `x == null || x.isEmpty()`, and `x != null && x.isNotEmpty()`. */
function nullOrEmpty(node: K.Binary, facts: Facts): K.Expr | undefined {
  const isOr = node.operator === '||';
  const earlier = node.left.kind === 'Binary' && node.left.operator === node.operator && node.left;
  const subject = testedForNull(earlier ? earlier.right : node.left, isOr ? '==' : '!=');
  const test = asMethodCall(node.right, isOr ? 'isEmpty' : 'isNotEmpty');
  if (!subject || !test || !facts.equal(subject, test.receiver) || !facts.isStable(subject))
    return undefined;
  const call = isNullOrEmpty(subject, facts);
  const whole = call && (isOr ? call : not(call));
  return whole && earlier ? binary(earlier.left, node.operator, whole) : whole;
}

/** `x?.isEmpty() == false`, and the other comparisons that say the same or the opposite. */
function safeEmptiness(node: K.Binary, facts: Facts): K.Expr | undefined {
  const { left, right } = node;
  if (left.kind !== 'Call' || left.callee.kind !== 'MemberAccess' || !left.callee.isSafe)
    return undefined;
  if (right.kind !== 'Literal' || left.args.length > 0) return undefined;
  const { name, receiver } = left.callee;
  if (!/^(isEmpty false|isNotEmpty true)$/.test(`${name} ${right.text}`)) return undefined;
  const call = isNullOrEmpty(receiver, facts);
  return call && node.operator === '==' ? not(call) : call;
}

function checkBinary(node: K.Binary, context: RuleContext): void {
  if (node.operator === '||' || node.operator === '&&') {
    offer(node, nullOrEmpty(node, context.facts), context);
  } else if (intValue(node.right) !== undefined) {
    offer(node, comparisonWithNumber(node, context), context);
  } else if (node.operator === '==' || node.operator === '!=') {
    offer(node, safeEmptiness(node, context.facts), context);
  }
}

function checkNegation(node: K.Prefix, context: RuleContext): void {
  if (node.operator === '!') offer(node, oppositeEmptiness(node.operand, context.facts), context);
}

/** A `try` whose only other part is a `finally` with one call. */
function checkFinally(node: K.Try, { facts, report }: RuleContext): void {
  const release = asMethodCall(soleStatement(node.finalizer));
  const previous = facts.previousStatement(node);
  if (!release || !previous || node.catches.length > 0 || facts.isUsedAsValue(node)) return;
  if (outwardJumps(node.body, facts).length > 0 || assignsCastLocal(node.body, facts)) return;
  const { receiver } = release;
  const { statements } = node.body;

  const acquire = asMethodCall(previous, 'lock');
  if (release.name === 'unlock' && acquire && facts.equal(acquire.receiver, receiver)) {
    if (
      !/^java\.util\.concurrent\.locks\.\w*Lock\.lock$/.test(
        acquire.access.symbol?.qualifiedName ?? '',
      )
    )
      return;
    if (!facts.isStable(receiver) || resistsLambda(node.body, 'withLock', facts)) return;
    const call = extensionCall(acquire.receiver, 'kotlin.concurrent.withLock', {
      lambda: lambda([], statements),
    });
    report({ node, message: 'Use `withLock`.', fix: [replaceRun([previous, node], [call])] });
    return;
  }

  const local = asLocal(previous);
  if (release.name !== 'close' || !local || !refersTo(receiver, local.symbol)) return;
  const type = facts.typeOf(receiver);
  const classes =
    type?.kind === 'NamedType' && type.symbol ? [type.symbol, ...(type.symbol.supers ?? [])] : [];
  if (!classes.some((each) => /^java\.\w+\.(Auto)?Closeable$/.test(each.qualifiedName ?? '')))
    return;
  if (facts.writesOf(local.symbol).length > 0 || resistsLambda(node.body, 'use', facts)) return;
  if (!facts.usesOf(local.symbol).every((use) => facts.contains(node, use))) return;
  const body = lambda([parameter(local.name, undefined, local.symbol)], statements);
  report({
    node,
    message: 'Use `use`.',
    fix: [
      replaceRun(
        [previous, node],
        [extensionCall(local.initializer, 'kotlin.io.use', { lambda: body })],
      ),
    ],
    unsafe: 'if both the body and `close` throw, `use` throws the exception of the body',
  });
}

export const stdlib: Rule = {
  id: 'stdlib',
  summary: "Uses Kotlin's own functions in place of the JDK's, where they behave the same.",
  unsafeWhen:
    '`use` replaces a `finally`, since it suppresses an exception from `close`; or the Kotlin form differs on rare input.',
  phase: 'statements',
  examples: [
    {
      before: `fun show(names: List<String>, width: Int) {
    if (names.size > 0) System.out.println(Math.max(width, 10))
}
`,
      after: `fun show(names: List<String>, width: Int) {
    if (names.isNotEmpty()) println(maxOf(width, 10))
}
`,
    },
  ],
  visitors: { Call: checkCall, Binary: checkBinary, Prefix: checkNegation, Try: checkFinally },
};
